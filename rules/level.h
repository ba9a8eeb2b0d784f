#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "support/enum_set.h"

namespace compat {

// How a client breaks: its class files, its TASTy, or its source.
enum class Level : uint8_t { kBinary, kTasty, kSource };
using Levels = EnumSet<Level>;

inline constexpr std::array kLevelsInOrder = {Level::kBinary, Level::kTasty, Level::kSource};
inline constexpr Levels kEveryLevel = {Level::kBinary, Level::kTasty, Level::kSource};
inline constexpr Levels kTastyAndSource = {Level::kTasty, Level::kSource};
inline constexpr Levels kBinaryOnly = {Level::kBinary};
inline constexpr Levels kTastyOnly = {Level::kTasty};
inline constexpr Levels kSourceOnly = {Level::kSource};

constexpr std::string_view LevelName(Level level) {
  constexpr std::array<std::string_view, 3> kNames = {"binary", "tasty", "source"};
  return kNames[static_cast<size_t>(level)];
}

}  // namespace compat
