#pragma once

#include <algorithm>

namespace compat {

template <typename List>
void SortAndDropRepeats(List& list) {
  std::ranges::sort(list);
  list.erase(std::ranges::unique(list).begin(), list.end());
}

}  // namespace compat
