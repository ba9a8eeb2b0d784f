#include "checker/exemptions/exemption_index.h"

#include <algorithm>
#include <utility>

#include "apimodel/printer/printer.h"
#include "peers/aliases.h"
#include "rules/catalog.h"
#include "support/sorted_set.h"

namespace compat {
namespace {

std::string WithoutSpaces(std::string text) {
  std::erase(text, ' ');
  return text;
}

// What an entry's `signature` may be: nothing, or any spelling of the declaration.
std::vector<std::string> SignatureKeys(const Finding& finding) {
  std::vector<std::string> keys = finding.overload.accepted;
  keys.insert(keys.end(), {"", finding.signature, finding.old_declaration.value_or(""),
                           finding.new_declaration.value_or("")});
  for (std::string& key : keys) key = WithoutSpaces(std::move(key));
  SortAndDropRepeats(keys);
  return keys;
}

// A break in bytecode takes the rule of the declaration's change that explains it. Where that is
// not known, as in earlier releases it often was not, it goes by what the class file shows.
std::array<const Rule*, 2> RulesOf(const Break& each) {
  if (each.link.kind == Link::Kind::kReference) return {each.rule, &kBytecodeSignatureChanged};
  const bool is_unimplemented = each.link.kind == Link::Kind::kInherited && !each.link.before &&
                                each.link.after && each.link.after.Is(JvmFlag::kAbstract);
  return {each.rule, is_unimplemented ? &kNewAbstractMember : each.rule};
}

// Which rule heads a finding depends on the options, so an entry may name any of them.
bool HasRule(const Finding& finding, const Rule* rule, bool is_exact) {
  const auto is_its_own = [&](const FoldedBreak& each) {
    return !each.is_consequence &&
           (each.rule == rule || (is_exact && RulesOf(each).back() == rule));
  };
  return finding.rule == rule || std::ranges::any_of(finding.breaks, is_its_own) ||
         std::ranges::any_of(finding.unchecked_breaks, is_its_own);
}

bool MeetsConditions(const Exemption& exemption, const ReportedFinding& reported, bool is_exact) {
  return (exemption.rule == nullptr || HasRule(reported.finding, exemption.rule, is_exact)) &&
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
    if (exemption.naming == Naming::kSymbol && exemption.rule != nullptr) {
      by_symbol_and_rule_[{exemption.pattern, exemption.rule}].push_back(position);
    }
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

std::vector<size_t> ExemptionIndex::NamingPartOf(const ReportedFinding& reported) const {
  if (by_symbol_and_rule_.empty()) return {};
  const Finding& finding = reported.finding;
  std::vector<size_t> found;
  const FoldedBreak* previous = nullptr;
  for (const FoldedBreak& each : finding.breaks) {
    const Subject& subject = each.subject;
    const FoldedBreak* last = std::exchange(previous, &each);
    if (last != nullptr && RulesOf(*last) == RulesOf(each) && last->subject == subject) continue;
    if (subject.undeclared != nullptr || subject.site.IsPackage()) continue;
    const std::string symbol = subject.IsClass() ? SymbolOf(subject.site)
                                                 : SymbolOf(subject.site, *subject.member().member);
    for (const Rule* rule : RulesOf(each)) {
      if (symbol == finding.symbol && rule == finding.rule) continue;
      const auto entries = by_symbol_and_rule_.find({LiteralPattern(symbol), rule});
      if (entries == by_symbol_and_rule_.end()) continue;
      found.insert(found.end(), entries->second.begin(), entries->second.end());
    }
  }
  return found;
}

bool ExemptionIndex::HasWildcard(size_t position) const {
  const Exemption& exemption = exemptions_[position];
  return shelves_[static_cast<size_t>(exemption.naming)].patterns.HasWildcard(exemption.pattern);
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
  // A filter for any kind of problem takes in what those tools do not see, too.
  const PeerNames names = PeerNamesOf(reported.finding);
  Collect(Naming::kMima, names.mima, MimaProblem::kProblem, signatures, found);
  Collect(Naming::kTastyMima, names.tasty_mima, std::nullopt, signatures, found);
  SortAndDropRepeats(found);
  std::erase_if(
      found, [&](size_t i) { return !MeetsConditions(exemptions_[i], reported, !HasWildcard(i)); });
  return found;
}

}  // namespace compat
