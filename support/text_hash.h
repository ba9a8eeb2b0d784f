#pragma once

#include <cstddef>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/hash/hash.h"
#include "absl/strings/string_view.h"

// Debian's Abseil hashes a standard string_view with the slower std::hash, so it is given its own.

namespace compat {

inline absl::string_view ForAbseil(std::string_view text) { return {text.data(), text.size()}; }

struct TextHash {
  size_t operator()(std::string_view text) const { return absl::HashOf(ForAbseil(text)); }
};

// Neither owns its keys.
template <typename Value>
using TextMap = absl::flat_hash_map<std::string_view, Value, TextHash>;
using TextSet = absl::flat_hash_set<std::string_view, TextHash>;

}  // namespace compat
