#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "findings/finding.h"
#include "rules/rule.h"

// Which of a finding's breaks an exemption, or the severity of a rule, speaks for.

namespace compat {

struct Cover {
  const Rule* rule = nullptr;  // Null for the breaks of every rule.
  Levels levels;               // Empty for every level.
};

// A hazard that is folded into a break decides nothing.
inline bool Decides(const FoldedBreak& each, const Finding& finding) {
  return each.rule->severity == finding.rule->severity;
}

// The first of `covers` that covers the break. A consequence goes with its cause: it is covered
// once every rule of the finding's own breaks is, whatever its own rule.
class Coverage {
 public:
  // Keeps a view of `covers`.
  Coverage(const Finding& finding, std::span<const Cover> covers);

  std::optional<size_t> Of(const FoldedBreak& each) const;
  // Of a finding that has no breaks, such as one of `links`.
  std::optional<size_t> OfWhole(const Finding& finding) const;

 private:
  std::optional<size_t> OfRule(const Rule* rule, std::optional<Level> level) const;

  std::span<const Cover> covers_;
  std::vector<const Rule*> causes_;
};

// The two findings that the covered breaks, and the others, make.
struct SplitFinding {
  std::optional<Finding> covered;
  std::optional<Finding> rest;
};
SplitFinding SplitBy(Finding finding, const Coverage& coverage);

}  // namespace compat
