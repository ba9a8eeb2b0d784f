#pragma once

#include <cstddef>

namespace compat {

// A configuration file, a filter file or a build definition.
inline constexpr size_t kMaxUserFileBytes = size_t{32} << 20;
// How deep YAML's lists and maps may nest.
inline constexpr size_t kMaxYamlNesting = 64;
// The text of one YAML scalar, or of one collection in brackets.
inline constexpr size_t kMaxYamlValueBytes = size_t{1} << 20;
// The memory that a YAML document may take, with its aliases expanded.
inline constexpr size_t kMaxYamlExpandedBytes = size_t{128} << 20;

}  // namespace compat
