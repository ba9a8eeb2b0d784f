#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "report/report.h"

// Findings as a reader takes them in: by cause, worst first.

namespace compat {

using FindingRefs = std::vector<const ReportedFinding*>;

inline bool IsOnClass(const Finding& finding) { return finding.symbol == finding.owner; }

// How many classes they are in.
size_t OwnerCount(const FindingRefs& findings);

// Without those at which a likely finding has only unlikely breaks.
Levels TellingLevels(const Finding& finding);

// The worst that a finding does to a client, worst first.
enum class Harm : uint8_t { kLinkage, kCast, kRecompilation, kInlining, kNone };
Harm HarmOf(const ReportedFinding& reported);
constexpr bool HitsCompiledCode(Harm harm) { return harm <= Harm::kCast; }

struct CauseGroup {
  // What they have in common, as a sentence without its full stop. Empty if they are only alike.
  std::string cause;
  // The findings of one set have the same rule, levels, effect and remedy, so that the first can
  // explain them all. Worst first; none is empty.
  std::vector<FindingRefs> sets;

  const ReportedFinding& first() const { return *sets.front().front(); }
  size_t size() const;
  FindingRefs Members() const;
  // The cause, or else the first finding and how many are like it.
  std::string Title() const;
};

}  // namespace compat
