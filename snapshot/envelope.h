#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

// What surrounds a snapshot's content: magic, format number, checksum and compression.

namespace compat::snapshot {

// A snapshot's content once inflated, and likewise the records that are read from it.
inline constexpr size_t kMaxSnapshotBytes = size_t{200} << 20U;

bool HasMagic(std::string_view bytes);

// The format that is written. Every earlier one is read too.
inline constexpr uint32_t kFormat = 2;

std::string Seal(std::string_view content);

// Both throw CannotCheck.
std::string Unseal(std::string_view bytes);
uint32_t FormatOf(std::string_view bytes);

}  // namespace compat::snapshot
