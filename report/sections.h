#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "report/cause_groups.h"
#include "report/report.h"

// The body that the text, Markdown and HTML reports share.

namespace compat {

struct Section {
  enum class Kind : uint8_t { kBreaks, kUnlikely, kHazards, kDeprecations, kUnaffected };

  Kind kind = Kind::kBreaks;
  std::string_view title;
  std::string_view meaning;  // What these are, for a reader who has not met the word.
  std::vector<CauseGroup> groups;
  size_t size = 0;
  bool is_brief = false;  // Nothing in it needs a decision, so a line for each cause is enough.
};

// In the order of Kind. The first is always there; the others only if they have findings.
std::vector<Section> SectionsOf(const Report& report);

struct Table {
  std::vector<std::string> header;  // The first column holds counts.
  std::vector<std::vector<std::string>> rows;
};

// A row for each of the first groups of breaks, and one for all others if there are more than
// `most_rows`. No rows if the findings themselves are as quickly read.
Table CauseTable(const Section& breaks, const Report& report, size_t most_rows);

// Which client is hit by which cause, and how often. No rows unless there are several clients.
Table ClientTable(const Section& breaks, const Report& report);

// `99 findings with one cause: ...`
std::string CauseHeading(const CauseGroup& group);

// The sets to show: the worst few of a cause that has many.
std::span<const FindingRefs> ShownSets(const CauseGroup& group, const Report& report);
// How many findings that leaves out.
size_t UnshownCount(const CauseGroup& group, const Report& report);

// How many findings of a set to show in full; the others are only named.
size_t ExampleCount(const CauseGroup& group, const FindingRefs& set, const Report& report);

}  // namespace compat
