#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/inline_body.h"
#include "typing/type_system.h"

// What the compiler does for one call of an inline method, as far as that can be told without the
// call: the method's steps, with those of the inline methods and macro code that it calls in the
// place of the calls.

namespace compat {

struct Expansion {
  // As an InlineStep, but it is no call, and its type has no loose parameter. A value of which only
  // the declared type is known is a wildcard with that bound.
  struct Step {
    InlineStep::Kind kind;
    uint32_t within = 0;
    Type type;
    uint64_t outline = 0;
    OwnedMember method;            // Whose body has it.
    std::vector<uint32_t> inside;  // The indexes of the steps that are directly within it.
  };
  std::vector<Step> steps;
  bool is_cut_short = false;

  const Step* Around(const Step& step) const {
    return step.within != 0 ? &steps[step.within - 1] : nullptr;
  }
};

enum class Detail : uint8_t {
  // Only the calls that decide the type of a transparent method. One that cannot be resolved gives
  // a result with no type, and one for each of its type arguments.
  kResults,
  // Only the calls that pass a type which is not a parameter, and those that they make in turn.
  kSummons,
  // An `inline match` whose outcome the arguments settle leaves only the case that it takes.
  kOpenCases,
};

// `arguments` has a type for each parameter of the method. A recursive call is not entered again.
Expansion Expand(TypeSystem& types, OwnedMember method, std::span<const Type> arguments,
                 Detail detail);

// A type of an InlineStep, with these in the place of its method's parameters.
Type WithArguments(Type type, std::span<const Type> arguments);

// The type itself; or, for the tuple that `summonAll` takes, its elements.
std::vector<Type> EachSummoned(Type type);

}  // namespace compat
