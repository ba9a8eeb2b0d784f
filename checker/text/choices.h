#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include "checker/text/unknown_names.h"

namespace compat {

// The values that a user can choose among, by name.
template <typename Value, size_t kCount>
using Choices = std::array<std::pair<std::string_view, Value>, kCount>;

template <typename Value, size_t kCount>
std::vector<std::string_view> NamesOf(const Choices<Value, kCount>& choices) {
  std::vector<std::string_view> names;
  names.reserve(kCount);
  for (const auto& choice : choices) names.push_back(choice.first);
  return names;
}

template <typename Value, size_t kCount>
constexpr std::string_view NameOf(const Choices<Value, kCount>& choices, Value chosen) {
  for (const auto& [name, value] : choices) {
    if (value == chosen) return name;
  }
  return {};
}

// Refuses any other name, and says which is nearest. `what` is for that message.
template <typename Value, size_t kCount>
Value Choose(std::string_view what, const Choices<Value, kCount>& choices,
             std::string_view chosen) {
  for (const auto& [name, value] : choices) {
    if (name == chosen) return value;
  }
  Refuse(UnknownName(what, chosen, NamesOf(choices)));
}

}  // namespace compat
