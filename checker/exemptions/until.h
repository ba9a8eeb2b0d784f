#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "checker/versions/version.h"

namespace compat {

using Date = std::chrono::sys_days;

// In UTC, so that one commit gets one verdict everywhere.
Date Today();

// The last day, or the last version of the old side, for which an exemption holds.
class Until {
 public:
  Until() = default;  // For good.
  // `2030-12-31`, `1.4.0` or `1.x`. A `v` in front makes a version of what looks like a date.
  // Refuses anything else.
  static Until Parse(std::string_view text);
  // The same, but versions are in MiMa's order, in which 1.0.0-RC1 comes after 1.0.0.
  static Until ParseAsMima(std::string_view text);
  // The start of the name of one of MiMa's files, which is never a date. Nothing if it is no
  // version.
  static std::optional<Until> OfMimaVersion(std::string_view text);

  const std::string& text() const { return text_; }
  bool IsVersion() const { return last_version_.has_value(); }

  // Nothing, if that depends on `old_version` and it is not a version.
  std::optional<bool> HasPassed(Date today, std::string_view old_version) const;
  // `2024.01.31` or `20240131` is a version only of a library that numbers its releases so.
  bool MayBeDate(std::string_view old_version) const;

 private:
  using VersionReader = std::optional<Version> (*)(std::string_view);
  Until(std::string_view text, VersionReader read_version);

  std::string text_;
  std::optional<Date> last_day_;
  std::optional<Version> last_version_;
  VersionReader read_version_ = nullptr;
};

}  // namespace compat
