#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "checker/exemptions/exemption.h"
#include "checker/exemptions/pattern_set.h"
#include "report/report.h"

namespace compat {

// Finds the exemptions for a finding, at a cost that does not grow with those for others.
class ExemptionIndex {
 public:
  // Keeps a view of `exemptions`.
  explicit ExemptionIndex(std::span<const Exemption> exemptions);

  // The positions, in order, of those that match at some level, whatever their module, Scala
  // version and `until`.
  std::vector<size_t> Matching(const ReportedFinding& reported) const;
  // Those that name a break which is folded into the finding, by its own symbol and rule. They
  // cover nothing, but an earlier release that reported the break by itself may have written them.
  std::vector<size_t> NamingPartOf(const ReportedFinding& reported) const;
  bool HasWildcard(size_t position) const;

 private:
  struct Shelf {
    PatternSet patterns;
    // By pattern and signature, so that the overloads of one name do not see each other's entries.
    absl::flat_hash_map<std::pair<PatternSet::PatternId, std::string>, std::vector<size_t>> entries;
  };

  void Collect(Naming naming, std::string_view name, std::optional<ProblemKind> kind,
               std::span<const std::string> signatures, std::vector<size_t>& found) const;

  std::span<const Exemption> exemptions_;
  absl::flat_hash_map<std::pair<std::string, const Rule*>, std::vector<size_t>> by_symbol_and_rule_;
  std::array<Shelf, kNamingKeys.size()> shelves_ = {{
      {.patterns = PatternSet(Naming::kSymbol)},
      {.patterns = PatternSet(Naming::kMima)},
      {.patterns = PatternSet(Naming::kTastyMima)},
  }};
};

}  // namespace compat
