#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "report/report.h"

// A report as the flat list that CI systems take.

namespace compat {

struct Remark {
  enum class Weight : uint8_t { kFailsGate, kWarning, kExempted };

  Weight weight = Weight::kWarning;
  std::string_view id;  // The rule's, or one for a remark about a version or an exemption.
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

// For the formats that need a file for every remark: its own, or else the new release.
std::string_view FileOrRelease(const Remark& remark, const Report& report);

}  // namespace compat
