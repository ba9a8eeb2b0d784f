#pragma once

#include <cstdint>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "apimodel/universe.h"

namespace compat {

// The type parameters of the library's classes that only tag a value, as `Unit` does in
// `Length[Unit]`: no signature of the library ties one to a value of its type, so no cast checks
// it. For one thread.
class PhantomParameters {
 public:
  explicit PhantomParameters(const Universe& universe) : universe_(universe) {}

  bool Has(const ClassDef& cls, uint32_t index);

 private:
  const Universe& universe_;
  absl::flat_hash_map<std::pair<const ClassDef*, uint32_t>, bool> known_;
};

}  // namespace compat
