#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>

namespace compat {

// Memory that lasts as long as the process. Each thread cuts it from a block of its own.
void* AllocateForever(size_t bytes, size_t alignment);

template <typename T>
std::span<const T> KeepForever(std::span<const T> items) {
  static_assert(std::is_trivially_destructible_v<T>);
  if (items.empty()) return {};
  T* copy = static_cast<T*>(AllocateForever(items.size_bytes(), alignof(T)));
  std::uninitialized_copy(items.begin(), items.end(), copy);
  return {copy, items.size()};
}

inline std::string_view KeepForever(std::string_view text) {
  return {KeepForever(std::span<const char>(text)).data(), text.size()};
}

}  // namespace compat
