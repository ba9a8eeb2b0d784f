#pragma once

#include <cstddef>

namespace compat {

// A configuration or filter file, and a build definition.
inline constexpr size_t kMaxUserFileBytes = size_t{16} << 20;
inline constexpr size_t kMaxBuildFileBytes = size_t{2} << 20;
// How deep YAML's lists and maps may nest.
inline constexpr size_t kMaxYamlNesting = 64;
// The text of one YAML scalar, or of one entry in braces.
inline constexpr size_t kMaxYamlValueBytes = size_t{1} << 20;
// The memory that a YAML document may take, with its aliases expanded.
inline constexpr size_t kMaxYamlExpandedBytes = size_t{128} << 20;

}  // namespace compat
