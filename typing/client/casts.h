#pragma once

#include <cstdint>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "apimodel/type.h"
#include "typing/client/phantom_parameters.h"
#include "typing/type_system.h"

namespace compat {

// Whether a cast fails, from the best case to the worst.
enum class Miscast : uint8_t {
  kNever,
  kOnSomeValues,  // The type became wider, so it depends on what the code really hands over.
  kAlways,
};

// Erasure lets a changed type link all the same. The casts that the compiler put around it then
// decide: this says whether one of them can throw ClassCastException.
//
// Requires: types of one universe. Guarantees: where it cannot tell, it records a doubt.
class CastSearch {
 public:
  CastSearch(TypeSystem& types, PhantomParameters& phantoms) : types_(types), phantoms_(phantoms) {}

  // Code that was compiled to expect `expected` is handed `produced`. The cast that fails may be on
  // the value itself, or on what the code later takes out of it.
  Miscast InValue(Type produced, Type expected);

  // Between the signature that a caller was compiled against and the one that the callee was.
  Miscast InArguments(Type caller, Type callee) { return InCall(caller, callee, Part::kArguments); }
  Miscast InResult(Type caller, Type callee) { return InCall(caller, callee, Part::kResult); }

 private:
  enum class Part : uint8_t { kArguments, kResult, kBoth };

  Miscast InCall(Type caller_type, Type callee_type, Part part);
  Miscast InDistinctValue(Type produced, Type expected);
  Miscast InLambda(Type produced, Type expected);
  Miscast InRefinements(Type produced, Type expected);
  Miscast InUnrefined(Type produced, Type expected);
  Miscast InVariable(Type produced, Type expected);
  Miscast InInstance(Type produced, Type expected);
  Miscast InTypeArguments(const ClassDef& cls, Type produced, Type expected);

  TypeSystem& types_;
  PhantomParameters& phantoms_;
  absl::flat_hash_map<std::pair<Type, Type>, Miscast> known_;
};

}  // namespace compat
