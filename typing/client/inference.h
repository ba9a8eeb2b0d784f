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

  // A type parameter that nothing was learnt about gets its lower bound.
  OpenedSignature Solve() const;

 private:
  void LearnFromArguments(Type pattern, Type actual);

  TypeSystem& types_;
  Type method_;
  OpenedSignature unknown_;
  absl::flat_hash_map<Type, Type> solution_;  // For each unknown; no type while it is open.
  absl::flat_hash_set<std::pair<Type, Type>> seen_;
};

// Whether a solved signature's type argument lies within the bounds of its parameter.
bool ArgumentIsWithinBounds(TypeSystem& types, const OpenedSignature& solved, size_t param);

}  // namespace compat
