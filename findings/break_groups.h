#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <tuple>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "rules/break.h"

namespace compat {

using GroupIndex = std::optional<size_t>;

// Breaks, sorted by what they are about. Those of one member are one group, on whichever subclasses
// they show. Each hazard, and each rule on a class, is a group of its own.
class BreakGroups {
 public:
  explicit BreakGroups(std::vector<Break> breaks);

  std::span<std::vector<Break>> all() { return groups_; }
  const std::vector<Break>& operator[](size_t group) const { return groups_[group]; }

  GroupIndex OnClass(FullName name, const Rule& rule) const { return Find({name, nullptr, &rule}); }
  GroupIndex OnMember(const Member* member) const { return Find({FullName(), member, nullptr}); }

 private:
  using Key = std::tuple<FullName, const void*, const Rule*>;

  Key KeyOf(const Break& found) const;
  GroupIndex Find(const Key& key) const;

  std::vector<std::vector<Break>> groups_;
  absl::flat_hash_map<Key, size_t> index_;
};

// Whether the break may be due to the parents of its site alone: the member is inherited, and is
// either no longer there or is declared as it was.
bool MayFollowFromParents(const Break& found);

}  // namespace compat
