#pragma once

#include <string>

#include "absl/container/flat_hash_set.h"
#include "apimodel/universe.h"
#include "support/lazy.h"
#include "typing/answer.h"

namespace compat {

// A name that the old library itself defined is no doubt: that the new one lacks it is the very
// change. Any thread may ask.
class OwnNames {
 public:
  explicit OwnNames(const Universe& old_universe) : universe_(old_universe) {}

  [[nodiscard]] Doubts RemovedFrom(Doubts doubts) const;

 private:
  const Universe& universe_;
  Lazy<absl::flat_hash_set<std::string>> dotted_;  // Most runs never need them.
};

}  // namespace compat
