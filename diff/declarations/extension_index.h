#pragma once

#include <mutex>
#include <span>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/universe.h"
#include "typing/type_system.h"

namespace compat {

// The extension methods and implicit conversions of one library, by the names that they add to
// values. It leaves out those that apply to any type at all, since whatever is added may clash with
// them. It is built on first use, and opens no dependency; any thread may ask.
class ExtensionIndex {
 public:
  explicit ExtensionIndex(const Universe& universe) : universe_(universe) {}

  std::span<const OwnedMember> AddersOf(Name method) const;

 private:
  void Build() const;
  void AddConversion(OwnedMember conversion) const;

  const Universe& universe_;
  mutable std::once_flag built_;
  mutable absl::flat_hash_map<Name, std::vector<OwnedMember>> adders_;
};

}  // namespace compat
