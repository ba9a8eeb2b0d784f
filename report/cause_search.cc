#include "report/cause_search.h"

#include <algorithm>
#include <string_view>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "report/groups.h"
#include "report/wording.h"
#include "support/text.h"

namespace compat {
namespace {

// A message opens with the kind of change, and goes on to names: `has a renamed parameter: ...`.
std::string_view KindOfChange(const Finding& finding) {
  constexpr int kTellingWords = 3;
  const std::string_view predicate = Predicate(finding);
  size_t end = 0;
  for (int word = 0; word < kTellingWords && end != std::string_view::npos; ++word) {
    end = predicate.find(' ', end + 1);
  }
  return predicate.substr(0, std::min(end, predicate.find('[')));
}

// Findings that differ in this are never one group.
std::string Setting(const ReportedFinding& reported) {
  return Concat(HeadingContext(reported), '\n', static_cast<int>(reported.standing), '\n',
                WhyUnlikely(reported.finding), '\n');
}

std::string Likeness(const ReportedFinding& reported) {
  return Concat(Setting(reported), reported.finding.rule->id, '\n', KindOfChange(reported.finding),
                HitsCompiledCode(HarmOf(reported)) ? "\ncompiled" : "");
}

std::string Explanation(const ReportedFinding& reported) {
  const Finding& finding = reported.finding;
  return Concat(Likeness(reported), Join(LevelNames(finding.levels), ","), Advice(reported),
                finding.confirmed() ? "" : "?");
}

auto Rank(const ReportedFinding& reported) {
  return std::tuple(reported.standing, HarmOf(reported), !reported.finding.confirmed());
}

// Takes out the findings of one sort of cause after another, from the surest to mere likeness.
class CauseSearch {
 public:
  explicit CauseSearch(FindingRefs findings) : rest_(std::move(findings)) {}

  std::vector<CauseGroup> Run() && {
    TakeDependencyChanges();
    TakeSwappedParents();
    TakeUsersOfChangedTypes();
    TakeSwappedTypes();
    TakeEmptiedPackages();
    Take(1, Likeness, [](const FindingRefs&) { return ""; });
    std::ranges::stable_sort(groups_, {}, [](const CauseGroup& group) {
      return std::pair(Rank(group.first()), ~group.size());
    });
    return std::move(groups_);
  }

 private:
  // Makes a group of each `least` or more findings that have the same key, unless that is empty.
  template <typename KeyOf, typename CauseOf>
  void Take(size_t least, KeyOf key_of, CauseOf cause_of) {
    const auto full_key = [&](const ReportedFinding& each) {
      const std::string key(key_of(each));
      return key.empty() ? key : Setting(each) + key;
    };
    absl::flat_hash_set<const ReportedFinding*> taken;
    for (const FindingRefs& members : GroupBy(rest_, full_key)) {
      if (members.size() < least || full_key(*members.front()).empty()) continue;
      CauseGroup& group =
          groups_.emplace_back(CauseGroup{cause_of(members), GroupBy(members, Explanation)});
      std::ranges::stable_sort(group.sets, {}, [](const FindingRefs& set) {
        return std::tuple(Rank(*set.front()), !IsOnClass(set.front()->finding), ~set.size());
      });
      taken.insert(members.begin(), members.end());
    }
    std::erase_if(rest_, [&](const ReportedFinding* each) { return taken.contains(each); });
  }

  void TakeDependencyChanges() {
    for (const ReportedFinding* each : rest_) {
      if (!each->dependency_change.empty())
        upgrades_[each->finding.package] = each->dependency_change;
    }
    const auto change = [](const ReportedFinding& each) { return each.dependency_change; };
    Take(1, change, [&](const FindingRefs& members) { return change(*members.front()); });
  }

  // A new base class from a dependency, as of a code generator, reshapes all that extends it.
  void TakeSwappedParents() {
    absl::flat_hash_map<std::string_view, const Outline*> swapped;
    for (const ReportedFinding* each : rest_) {
      const Outline& outline = each->finding.outline;
      if (!outline.foreign_parent_swap.empty()) swapped[each->finding.owner] = &outline;
    }
    const auto swap_of = [&](const ReportedFinding& each) {
      const Outline* outline = swapped[each.finding.owner];
      return outline != nullptr ? outline->foreign_parent_swap : "";
    };
    Take(2, swap_of, [&](const FindingRefs& members) {
      const Outline& outline = *swapped[members.front()->finding.owner];
      const std::string_view upgrade = upgrades_[outline.foreign_parent_package];
      return Concat(upgrade.empty() ? "a dependency's " : Concat(upgrade, ", and its "),
                    outline.foreign_parent_swap, " as the parent of ",
                    Counted(OwnerCount(members), "class", "classes"));
    });
  }

  // A type that was removed or reshaped, with the signatures that had to follow it.
  void TakeUsersOfChangedTypes() {
    absl::flat_hash_map<std::string_view, const ReportedFinding*> changed;
    for (const ReportedFinding* each : rest_) {
      if (ReshapesType(*each->finding.rule)) changed.try_emplace(each->finding.symbol, each);
    }
    const auto origin_of = [&](const ReportedFinding& each) -> const ReportedFinding* {
      const Finding& finding = each.finding;
      for (const TypeSwap& swap : finding.outline.swaps) {
        if (changed.contains(swap.symbol)) return changed[swap.symbol];
      }
      // The members of a class follow its type parameters, but are not removed for them.
      const bool follows = IsOnClass(finding) || ReshapesType(*finding.rule) ||
                           (finding.old_declaration && finding.new_declaration);
      const auto owner =
          changed.find(changed.contains(finding.symbol) ? finding.symbol : finding.owner);
      return follows && owner != changed.end() ? owner->second : nullptr;
    };
    const auto key_of = [&](const ReportedFinding& each) {
      const ReportedFinding* origin = origin_of(each);
      return origin != nullptr ? origin->finding.symbol : "";
    };
    Take(kLeastForCause, key_of, [&](const FindingRefs& members) {
      return Concat(ShortStatement(*origin_of(*members.front())), ", and declarations follow it");
    });
  }

  void TakeSwappedTypes() {
    const auto swap_of = [](const ReportedFinding& each) {
      const std::vector<TypeSwap>& swaps = each.finding.outline.swaps;
      return swaps.empty() ? "" : swaps.front().clause;
    };
    Take(kLeastForCause, swap_of, [&](const FindingRefs& members) {
      return Concat(swap_of(*members.front()), " in ", members.size(), " declarations");
    });
  }

  void TakeEmptiedPackages() {
    const auto package_of = [](const ReportedFinding& each) {
      return each.finding.rule->id == "missing-class" ? each.finding.package : "";
    };
    Take(2 * kLeastForCause, package_of, [&](const FindingRefs& members) {
      return Concat(members.size(), " classes were removed from ", package_of(*members.front()));
    });
  }

  static bool ReshapesType(const Rule& rule) {
    return rule.id == "missing-class" || rule.id == "type-parameters-changed" ||
           rule.id == "missing-type-member" || rule.id == "type-member-changed";
  }

  static constexpr size_t kLeastForCause = 3;  // Fewer are quicker read one by one.

  FindingRefs rest_;
  absl::flat_hash_map<std::string_view, std::string_view> upgrades_;  // By a dependency's package.
  std::vector<CauseGroup> groups_;
};

}  // namespace

std::vector<CauseGroup> CauseGroupsOf(const FindingRefs& findings) {
  return CauseSearch(findings).Run();
}

}  // namespace compat
