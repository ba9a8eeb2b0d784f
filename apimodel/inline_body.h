#pragma once

#include <cstdint>
#include <tuple>
#include <vector>

#include "apimodel/name.h"
#include "apimodel/type.h"

// What is known of the code that the compiler copies into clients, or runs while it compiles them.

namespace compat {

// Something that a body names. Its types mention no parameter of the method, only their bounds.
struct InlineUse {
  enum class Kind : uint8_t {
    // These end up in clients' class files.
    kType,    // It mentions `owner`.
    kMember,  // It selects `member` of `owner`: `<init>` for `new`, `x_=` for an assignment.
    kParent,  // It defines a class that extends `owner`.
    // These are in code that runs inside the compiler.
    kMacroCall,  // It selects `member` of `owner`.
    kByName,     // It hands the text `member` to the reflection API, which may look it up.
  };
  Kind kind = Kind::kType;
  // Of a member, the declaring class where the file says so, else the type of the qualifier.
  Type owner;
  Name member;
  // A method is told from its overloads by its erased signature, `(1,scala.Int[])lib.O$.C`, in
  // which a number is a clause of type parameters; or, if the same file defines it, by its type.
  Name signature;
  Type declared;

  auto Fields() const { return std::tie(kind, owner, member, signature, declared); }
  friend bool operator==(const InlineUse&, const InlineUse&) = default;
};

// Something that the compiler does when it expands a body. In its types, the method's parameters
// are those of binder 0, and a type that a pattern binds is its upper bound.
struct InlineStep {
  enum class Kind : uint8_t {
    // Choices, each of which has kCase steps within it.
    kMatch,      // An `inline match` on a value of `type`, if that is known.
    kSearch,     // A `summonFrom`.
    kIf,         // An `inline if`.
    kMacroTest,  // An `if` or a `match` that a macro runs.
    // `type` is what it tests for: Any if it takes everything, no type if it has another pattern.
    kCase,

    kSummon,      // It needs a given of `type`.
    kTrySummon,   // A macro looks for one.
    kConstant,    // It needs `type` to be a constant.
    kError,       // It rejects the call.
    kCall,        // It calls `callee`, which may be inline.
    kResult,      // The body gives a value of `type`; no type if the tree does not show it.
    kResultCall,  // It calls `callee`, and gives the value of that call.
  };
  Kind kind = Kind::kResult;
  uint32_t within = 0;  // The place of the choice or the case around it, counted from 1.
  Type type;
  uint64_t outline = 0;  // Of a kCase, a hash of its pattern or its condition.
  InlineUse callee;
  // One for each type or term parameter of the callee. A term has a type only if it is a literal
  // or a parameter.
  std::vector<Type> arguments;

  bool IsChoice() const { return kind < Kind::kCase; }
  bool IsResult() const { return kind == Kind::kResult || kind == Kind::kResultCall; }
  bool IsCall() const { return kind == Kind::kCall || kind == Kind::kResultCall; }
  auto Fields() const { return std::tie(kind, within, type, outline, callee, arguments); }
};

struct InlineBody {
  uint64_t fingerprint = 0;  // The same for the same code from one compiler, wherever it stands.
  uint64_t outline = 0;      // Coarser, and the same from every compiler.
  std::vector<InlineUse> uses;
  std::vector<InlineStep> steps;
  // It comes from a snapshot of format 1: it has no outline, steps, signatures, assignments or
  // macro calls.
  bool is_partial = false;
};

}  // namespace compat
