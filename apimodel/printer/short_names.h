#pragma once

#include <string>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"
#include "apimodel/name.h"

namespace compat::printer {

// Spells each name with as few of its owners as tell it from the others of one line.
class ShortNames {
 public:
  explicit ShortNames(bool in_full) : in_full_(in_full) {}

  // Knows only the names that it has been given so far. So when a line turns out to have a clash,
  // it must be written once more.
  std::string Spell(FullName owner, Name name);

  bool HasClash() const { return has_clash_; }

 private:
  absl::flat_hash_map<Name, absl::InlinedVector<FullName, 1>> owners_;
  bool in_full_;  // With all of them instead.
  bool has_clash_ = false;
};

}  // namespace compat::printer
