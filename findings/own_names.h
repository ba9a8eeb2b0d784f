#pragma once

#include <optional>
#include <string>

#include "absl/container/flat_hash_set.h"
#include "diff/sides.h"
#include "typing/type_system.h"

namespace compat {

void AddDoubts(Doubts& to, const Doubts& more);

// The doubts of both sides since the last call.
Doubts TakeDoubts(const Sides& sides);

// A name that the old library itself defined is no doubt: that the new one lacks it is the very
// change.
class OwnNames {
 public:
  explicit OwnNames(const Universe& old_universe) : universe_(old_universe) {}
  void Dispel(Doubts& doubts);

 private:
  const Universe& universe_;
  std::optional<absl::flat_hash_set<std::string>> dotted_;  // Most runs never need them.
};

}  // namespace compat
