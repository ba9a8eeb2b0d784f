#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "absl/status/statusor.h"
#include "apimodel/declaration.h"
#include "apimodel/name.h"

// The layer's front door. Errors give the cause; the caller adds the file's name.

namespace compat::tasty {

// If the bytes are TASTy from before Scala 3.0, a description such as "TASTy 23.0 (Dotty 0.x)".
std::optional<std::string> DescribeEarlyTasty(std::string_view bytes);

// TASTy records a path that source spells out, such as `lib.syntax.Ops`, without saying whether
// `syntax` is a package or an object. This answers for those that the caller knows; the others are
// told by naming convention.
using KindOfTerm = std::function<std::optional<FullName::Kind>(FullName package, Name name)>;

absl::StatusOr<Unit> ReadUnit(std::string_view bytes, const KindOfTerm& kind_of_term = {});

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
absl::StatusOr<SourceMap> ReadSourceMap(std::string_view bytes);

}  // namespace compat::tasty
