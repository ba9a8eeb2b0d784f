#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// What surrounds a snapshot's content: magic, format number, checksum and compression.

namespace compat::snapshot {

// A snapshot's content once inflated, and likewise the records that are read from it.
inline constexpr size_t kMaxSnapshotBytes = size_t{200} << 20U;

bool HasMagic(std::string_view bytes);

std::string Seal(std::string_view content);

// Throws CannotCheck.
std::string Unseal(std::string_view bytes);

}  // namespace compat::snapshot
