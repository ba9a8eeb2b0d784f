#include "findings/finding.h"

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

constexpr size_t kMaxConsequencesNamed = 5;

// Of what the compiler generates, the methods that a maintainer thinks of as API.
bool IsCalledByHand(Name generated) {
  constexpr std::array<std::string_view, 5> kNames = {"apply", "copy", "unapply", "valueOf",
                                                      "values"};
  return std::ranges::count(kNames, generated.text()) != 0;
}

// That a lost class or parent takes its members along goes without saying.
bool IsWorthNaming(const FoldedBreak& consequence, const Finding& finding) {
  const OwnedMember member = consequence.subject.before;
  if (!member || (member->Is(Modifier::kSynthetic) && !IsCalledByHand(member->name))) return false;
  if (finding.rule == &kLostParent) return member.owner->name == consequence.subject.site;
  return finding.rule != &kMissingClass || !consequence.IsInBytecode();
}

std::string NameConsequences(const Finding& finding) {
  std::vector<std::string> names;
  absl::flat_hash_set<std::pair<FullName, Name>> seen;
  for (const FoldedBreak& each : finding.breaks) {
    if (!each.is_consequence || !IsWorthNaming(each, finding)) continue;
    const OwnedMember member = each.subject.before;
    if (!seen.emplace(each.subject.site, member->name).second ||
        names.size() == kMaxConsequencesNamed)
      continue;
    names.push_back(Concat(each.subject.site.name(), '.',
                           member->IsConstructor() ? "this" : member->name.text()));
  }
  if (names.empty()) return {};
  const size_t unnamed = seen.size() - names.size();
  return Concat("This also breaks ", Join(names, ", "),
                unnamed > 0 ? Concat(" and ", unnamed, " more") : "", '.');
}

std::vector<std::string> NotesOn(const Finding& finding) {
  std::vector<std::string> notes = finding.context;
  absl::flat_hash_set<const Rule*> named = {finding.rule};
  for (const FoldedBreak& each : finding.breaks) {
    if (each.is_consequence) continue;
    const bool says_more = each.level != Level::kBinary && !each.IsInBytecode() &&
                           !finding.message.ends_with(each.what);
    if (says_more && named.insert(each.rule).second)
      notes.push_back(Concat("Also: ", finding.name, ' ', each.what, '.'));
    notes.push_back(each.note);
  }
  notes.push_back(NameConsequences(finding));
  absl::flat_hash_set<std::string> seen = {""};
  std::erase_if(notes, [&](const std::string& note) { return !seen.insert(note).second; });
  return notes;
}

}  // namespace

bool Finding::IsUnlikely() const {
  return !breaks.empty() && std::ranges::all_of(breaks, [](const FoldedBreak& each) {
    return each.unlikely.has_value();
  });
}

Uses Finding::uses() const {
  Uses all;
  for (const FoldedBreak& each : breaks) all.Add(each.use);
  return all;
}

void SumUp(Finding& finding) {
  // A hazard can be folded into a break, and then adds nothing to it.
  const auto counts = [&](const FoldedBreak& each) {
    return each.rule->severity == finding.rule->severity;
  };
  Levels proven;
  bool has_proof = false;
  finding.levels = {};
  for (const FoldedBreak& each : finding.breaks) {
    if (!counts(each)) continue;
    finding.levels |= each.levels();
    if (!each.doubts.empty()) continue;
    proven |= each.levels();
    has_proof = true;
  }
  // A doubt matters only if some level rests on it alone.
  finding.doubts = {};
  for (const FoldedBreak& each : finding.breaks) {
    if (counts(each) && (each.level ? !proven.Has(*each.level) : !has_proof))
      finding.doubts |= each.doubts;
  }
  finding.notes = NotesOn(finding);
}

std::optional<Finding> Narrowed(const Finding& finding,
                                absl::FunctionRef<bool(const FoldedBreak&)> keep) {
  Finding narrowed = finding;
  std::erase_if(narrowed.breaks, [&](const FoldedBreak& each) { return !keep(each); });
  const auto counts = [&](const FoldedBreak& each) {
    return each.rule->severity == finding.rule->severity;
  };
  if (std::ranges::none_of(narrowed.breaks, counts)) return std::nullopt;

  const FoldedBreak& first = narrowed.breaks.front();
  const auto is_of_its_rule = [&](const FoldedBreak& each) {
    return !each.is_consequence && each.rule == finding.rule;
  };
  if (!first.is_consequence && std::ranges::none_of(narrowed.breaks, is_of_its_rule)) {
    narrowed.rule = first.rule;
    narrowed.message = Concat(narrowed.name, ' ', first.what);
  }
  SumUp(narrowed);
  return narrowed;
}

}  // namespace compat
