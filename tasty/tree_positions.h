#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "tasty/source_map.h"
#include "tasty/trees/file.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

class TreePositions {
 public:
  explicit TreePositions(const File& file) {
    ForEachPosition(file, [&](const Position& position) { positions_.push_back(position); });
    std::ranges::stable_sort(positions_, {}, &Position::address);
  }

  // The tree's own, or else that of its first part that has one; null if none has.
  const Position* Of(const Tree& tree) const {
    const auto found = std::ranges::lower_bound(positions_, tree.address, {}, &Position::address);
    return found != positions_.end() && found->address < tree.content.end() ? &*found : nullptr;
  }

 private:
  std::vector<Position> positions_;
};

}  // namespace compat::tasty
