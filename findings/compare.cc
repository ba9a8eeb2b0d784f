#include "findings/compare.h"

#include <algorithm>
#include <array>
#include <deque>
#include <iterator>
#include <optional>
#include <tuple>
#include <utility>

#include "findings/own_names.h"
#include "diff/sides.h"
#include "findings/causes.h"
#include "findings/describe.h"
#include "findings/levels.h"
#include "rules/engine/bytecode_check.h"
#include "rules/engine/declaration_check.h"
#include "support/parallel.h"
#include "surface/reach.h"

namespace compat {
namespace {

// Both versions, once for each thread.
class Workers {
 public:
  Workers(const Universe& before, const Universe& after, const Exclusions& exclusions) {
    const std::array universes = {&before, &after};
    ParallelFor(reaches_.size(), [&](size_t side, unsigned) {
      reaches_[side].emplace(*universes[side], exclusions);
    });
    for (unsigned worker = 0; worker < JobCount(); ++worker) {
      sides_.push_back({{before, *reaches_[0], type_systems_.emplace_back(before)},
                        {after, *reaches_[1], type_systems_.emplace_back(after)}});
    }
  }

  std::span<const Sides> sides() const { return sides_; }

 private:
  std::array<std::optional<Reach>, 2> reaches_;
  std::deque<TypeSystem> type_systems_;
  std::vector<Sides> sides_;
};

std::vector<Finding> DescribeAll(std::span<const Cause> causes, Levels wanted,
                                 std::span<const Sides> workers) {
  const LevelSum levels(workers.front().before.universe);
  std::vector<std::optional<Finding>> described(causes.size());
  ParallelFor(causes.size(), [&](size_t index, unsigned worker) {
    const Levels broken = levels.Of(causes[index], workers[worker]);
    if (!broken.empty() && !broken.HasAny(wanted)) return;
    described[index] = Describe(causes[index], broken & wanted, workers[worker]);
  });

  std::vector<Finding> findings;
  for (std::optional<Finding>& finding : described) {
    if (finding) findings.push_back(std::move(*finding));
  }
  std::ranges::stable_sort(findings, {}, [](const Finding& finding) {
    return std::tie(finding.owner, finding.location.line, finding.symbol);
  });
  return findings;
}

}  // namespace

Comparison Compare(const Universe& before, const Universe& after, const CompareOptions& options) {
  const Workers workers(before, after, options.exclusions);

  // Declarations are checked at every level: they name the causes, and know the failing casts.
  DeclarationChanges declared = CheckDeclarations(workers.sides());
  std::vector<Change> changes = std::move(declared.changes);
  std::ranges::move(CheckLinkage(workers.sides()), std::back_inserter(changes));

  OwnNames own_names(before);
  for (Change& change : changes) own_names.Dispel(change.doubts);
  const std::vector<Cause> causes = GroupByCause(std::move(changes), workers.sides().front());

  Comparison comparison{
      .findings = DescribeAll(causes, options.levels, workers.sides()),
      .addition_count = declared.additions.size(),
      .class_count = declared.class_count,
  };
  if (options.list_additions) {
    for (const Subject& added : declared.additions) {
      comparison.additions.push_back(DescribeAddition(added, after));
    }
    std::ranges::stable_sort(comparison.additions, {}, &Addition::symbol);
  }
  return comparison;
}

}  // namespace compat
