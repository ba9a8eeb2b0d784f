#include "checker/exemptions/exemption_index.h"

#include <algorithm>

#include "support/sorted_set.h"

namespace compat {
namespace {

std::string WithoutSpaces(std::string text) {
  std::erase(text, ' ');
  return text;
}

// What an entry's `signature` may be: nothing, the parameter types, or a declaration as reported.
std::vector<std::string> SignatureKeys(const Finding& finding) {
  return {"", WithoutSpaces(finding.signature), WithoutSpaces(finding.old_declaration.value_or("")),
          WithoutSpaces(finding.new_declaration.value_or(""))};
}

bool MeetsConditions(const Exemption& exemption, const ReportedFinding& reported) {
  return (exemption.rule == nullptr || exemption.rule == reported.finding.rule) &&
         (exemption.levels.empty() || exemption.levels.HasAny(reported.finding.levels)) &&
         exemption.directions.Has(reported.direction);
}

}  // namespace

ExemptionIndex::ExemptionIndex(std::span<const Exemption> exemptions) : exemptions_(exemptions) {
  for (size_t position = 0; position < exemptions.size(); ++position) {
    const Exemption& exemption = exemptions[position];
    Shelf& shelf = shelves_[static_cast<size_t>(exemption.naming)];
    shelf.entries[{shelf.patterns.Add(exemption.pattern), WithoutSpaces(exemption.signature)}]
        .push_back(position);
  }
}

void ExemptionIndex::Collect(Naming naming, std::string_view name, std::optional<ProblemKind> kind,
                             std::span<const std::string> signatures,
                             std::vector<size_t>& found) const {
  const Shelf& shelf = shelves_[static_cast<size_t>(naming)];
  for (const PatternSet::PatternId pattern : shelf.patterns.Match(name)) {
    for (const std::string& signature : signatures) {
      const auto entries = shelf.entries.find({pattern, signature});
      if (entries == shelf.entries.end()) continue;
      for (const size_t position : entries->second) {
        const std::string& wanted = exemptions_[position].kind;
        if (wanted.empty() || (kind && KindCovers(wanted, *kind))) found.push_back(position);
      }
    }
  }
}

std::vector<size_t> ExemptionIndex::Matching(const ReportedFinding& reported) const {
  if (exemptions_.empty()) return {};
  const std::vector<std::string> signatures = SignatureKeys(reported.finding);
  std::vector<size_t> found;
  Collect(Naming::kSymbol, reported.finding.symbol, std::nullopt, signatures, found);
  for (const Alias& alias : reported.aliases) {
    const Naming naming = alias.IsMima() ? Naming::kMima : Naming::kTastyMima;
    Collect(naming, alias.name, alias.kind, signatures, found);
  }
  SortAndDropRepeats(found);
  std::erase_if(found, [&](size_t i) { return !MeetsConditions(exemptions_[i], reported); });
  return found;
}

}  // namespace compat
