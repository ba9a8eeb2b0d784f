#include "report/cause_groups.h"

#include <algorithm>
#include <string_view>

#include "absl/container/flat_hash_set.h"
#include "report/wording.h"
#include "support/text.h"

namespace compat {
namespace {

// ` (Int became Long)`, if that is all that there is to say, and is quickly said.
std::string SoleSwap(const Finding& finding) {
  constexpr size_t kLongest = 50;
  const std::vector<TypeSwap>& swaps = finding.outline.swaps;
  const bool is_telling =
      swaps.size() == 1 && swaps.front().clause.size() <= kLongest && !IsOnClass(finding);
  return is_telling ? Concat(" (", swaps.front().clause, ')') : "";
}

// ` in Quotes`, `, in 12 classes`; nothing if they are classes themselves.
std::string Whereabouts(const FindingRefs& findings) {
  if (std::ranges::any_of(findings, IsOnClass, &ReportedFinding::finding)) return "";
  const auto outermost = [](const ReportedFinding* each) {
    const std::string_view name = ShortSymbol(each->finding);
    return name.substr(0, name.find('.'));
  };
  const std::string_view first = outermost(findings.front());
  const bool is_one = std::ranges::count(findings, first, outermost) == std::ssize(findings);
  if (is_one && first != ShortSymbol(findings.front()->finding)) return Concat(" in ", first);
  const size_t owners = OwnerCount(findings);
  return owners > 2 ? Concat(", in ", owners, " classes") : "";
}

}  // namespace

size_t OwnerCount(const FindingRefs& findings) {
  absl::flat_hash_set<std::string_view> owners;
  for (const ReportedFinding* each : findings) owners.insert(each->finding.owner);
  return owners.size();
}

Levels TellingLevels(const Finding& finding) {
  if (finding.breaks.empty()) return finding.levels;
  Levels levels;
  for (const FoldedBreak* each : TellingBreaks(finding)) levels |= each->levels();
  return levels;
}

Harm HarmOf(const ReportedFinding& reported) {
  const Finding& finding = reported.finding;
  const Levels levels = TellingLevels(finding);
  if (levels.Has(Level::kBinary)) {
    const bool links =
        !finding.breaks.empty() && std::ranges::none_of(finding.breaks, &Break::IsInBytecode);
    return links ? Harm::kCast : Harm::kLinkage;
  }
  if (levels.Has(Level::kSource)) return Harm::kRecompilation;
  return levels.Has(Level::kTasty) ? Harm::kInlining : Harm::kNone;
}

size_t CauseGroup::size() const {
  size_t count = 0;
  for (const FindingRefs& set : sets) count += set.size();
  return count;
}

FindingRefs CauseGroup::Members() const {
  FindingRefs members;
  for (const FindingRefs& set : sets) members.insert(members.end(), set.begin(), set.end());
  return members;
}

std::string CauseGroup::Title() const {
  if (!cause.empty()) return cause + HeadingContext(first());
  std::string statement = ShortStatement(first()) + SoleSwap(first().finding);
  if (size() == 1) return statement;
  return Concat(statement, ", and ", size() - 1, " like it", Whereabouts(Members()));
}

}  // namespace compat
