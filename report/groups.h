#pragma once

#include <cstddef>
#include <type_traits>
#include <vector>

#include "absl/container/flat_hash_map.h"

namespace compat {

template <typename Item>
std::vector<const Item*> AddressesOf(const std::vector<Item>& items) {
  std::vector<const Item*> addresses;
  addresses.reserve(items.size());
  for (const Item& item : items) addresses.push_back(&item);
  return addresses;
}

// The items that have each key, with groups and items in the order in which they first appear.
template <typename Item, typename KeyOf>
std::vector<std::vector<const Item*>> GroupBy(const std::vector<const Item*>& items, KeyOf key_of) {
  absl::flat_hash_map<std::invoke_result_t<KeyOf, const Item&>, size_t> places;
  std::vector<std::vector<const Item*>> groups;
  for (const Item* item : items) {
    const auto [place, is_new] = places.try_emplace(key_of(*item), groups.size());
    if (is_new) groups.emplace_back();
    groups[place->second].push_back(item);
  }
  return groups;
}

}  // namespace compat
