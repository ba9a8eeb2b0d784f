#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "report/report.h"

// A report as the flat list that CI systems take.

namespace compat {

// The gate's own complaints, described as rules are.
inline constexpr Rule kVersionTooLow{
    .id = "version-too-low",
    .summary = "The new version number is too small a step for these changes.",
    .effect = "Build tools take the release for a safe upgrade, and pick it without a warning.",
    .remedy = "Release it under the version that the message names, or undo the changes.",
};
inline constexpr Rule kExpiredExemption{
    .id = "expired-exemption",
    .severity = Severity::kHazard,
    .summary = "An exemption has passed its `until`.",
    .effect = "It no longer accepts the changes that it matches.",
    .remedy = "Delete it, or give it a later `until`.",
};
inline constexpr Rule kUnusedExemption{
    .id = "unused-exemption",
    .severity = Severity::kHazard,
    .summary = "An exemption matched nothing.",
    .effect = "It would accept a later break without anyone looking at it.",
    .remedy = "Delete it, or correct its pattern.",
};

struct Remark {
  enum class Weight : uint8_t { kFailsGate, kWarning, kUnlikely, kExempted };

  Weight weight = Weight::kWarning;
  const Rule* rule = nullptr;
  std::string subject;
  std::string headline;
  std::vector<std::string> details;
  SourceLocation location;  // Its file is empty if unknown.
  // Unique in the report, and the same in the next run even if lines have moved.
  std::string fingerprint;
  const Finding* finding = nullptr;
  std::string_view reason;  // Of its exemption.

  // The headline and the details, a line each.
  std::string FullText() const;
};

// Those that fail the gate come first; there is one at least if the gate fails. They point into
// `report`.
std::vector<Remark> RemarksOf(const Report& report);
// Without the exempted ones, for the services that make an alert of whatever they are given.
std::vector<Remark> OpenRemarksOf(const Report& report);

// For the formats that need a file for every remark: its own, or else the new release.
std::string_view FileOrRelease(const Remark& remark, const Report& report);

}  // namespace compat
