#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "apimodel/name.h"
#include "tasty/trees/kind_of_term.h"

// The layer's front door. Errors give the cause; the caller adds the file's name.

namespace compat::tasty {

// If the bytes are TASTy from before Scala 3.0, a description such as "TASTy 23.0 (Dotty 0.x)".
std::optional<std::string> DescribeEarlyTasty(std::string_view bytes);

Unit ReadUnit(std::string_view bytes, const KindOfTerm& kind_of_term = {});

// Whether ReadUnit gives the same for two files, `compiler` aside: they differ at most in that and
// in their UUIDs, positions and comments. False if either is damaged, or is read with a warning.
bool ReadAlike(std::string_view a, std::string_view b);

// What Unit::compiler would be; empty if the header is damaged.
std::string CompilerOf(std::string_view bytes);

// Keyed by Declaration::origin.
struct SourceMap {
  absl::flat_hash_map<uint32_t, uint32_t> lines;
  absl::flat_hash_map<uint32_t, std::string> comments;
};
SourceMap ReadSourceMap(std::string_view bytes);

}  // namespace compat::tasty
