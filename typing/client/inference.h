#pragma once

#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "apimodel/type.h"
#include "typing/client/opened_signature.h"
#include "typing/type_system.h"

namespace compat {

// Guesses the type arguments that the compiler would infer for a method, from the first place where
// each parameter shows. A guess proves nothing: the caller checks it by subtyping.
class Inference {
 public:
  Inference(TypeSystem& types, Type method);

  // The method with its own parameters as unknowns, whose parts can be passed to Learn.
  const OpenedSignature& unknown() const { return unknown_; }

  void Fix(size_t param, Type argument);
  void Learn(Type pattern, Type actual);
  // Learns from an argument for a parameter. Where its type has a wildcard for an unknown, that
  // becomes a type of its own, which no other argument has.
  void Pass(size_t param, Type argument);

  // A type parameter that nothing was learnt about gets its lower bound. A parameter that captured
  // a wildcard shows that wildcard.
  OpenedSignature Solve() const;

 private:
  struct Capture {
    size_t param;
    size_t position;  // Among the type arguments of the parameter's type.
    Type wildcard;
  };

  void CaptureWildcards(size_t param, const Applied& pattern, const Applied& argument);
  void LearnFromArguments(Type pattern, Type actual);

  TypeSystem& types_;
  Type method_;
  OpenedSignature unknown_;
  absl::flat_hash_map<Type, Type> solution_;  // For each unknown; no type while it is open.
  absl::flat_hash_set<std::pair<Type, Type>> seen_;
  std::vector<Capture> captures_;
};

// Whether a solved type argument stands for a wildcard in the type of an argument.
bool IsCapturedWildcard(Type argument);

// Whether a solved signature's type argument lies within the bounds of its parameter.
bool ArgumentIsWithinBounds(TypeSystem& types, const OpenedSignature& solved, size_t param);
bool ArgumentsAreWithinBounds(TypeSystem& types, const OpenedSignature& solved);

}  // namespace compat
