#include "diff/declarations/ancestors.h"

#include <algorithm>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/equality.h"
#include "apimodel/platform.h"
#include "apimodel/type_builders.h"
#include "diff/subclasses.h"
#include "support/parallel.h"

namespace compat {

bool Ancestors::IsJudgedItself(const ClassDef& old_class) const {
  using enum ClassUse;
  const EnumSet<ClassUse> uses = sides_.before.reach.UsesOf(old_class);
  // The implicits of a hidden trait are found only on the objects that inherit them.
  return uses.HasAny({kName, kHold, kExtend, kLambda}) ||
         (uses.Has(kImplicitScope) && old_class.IsObject());
}

bool Ancestors::InheritsDifferently(const ClassDef& before, const ClassDef& after) {
  const auto same = [&](Type a, Type b) { return SameApi(a, b) && !redefined_.Affects(a); };
  return !std::ranges::equal(before.parents, after.parents, same) ||
         std::ranges::any_of(before.parents, [&](Type parent) {
           const auto [name, doubts] =
               sides_.Weigh([&] { return ParentClassName(parent, sides_.before.types); });
           if (!name.IsRoot()) return PassesOnChanges(name);
           if (!sides_.before.universe.SharesDependenciesWith(sides_.after.universe))
             assumed_.Add(doubts);
           return false;
         });
}

bool Ancestors::PassesOnChanges(FullName name) {
  // Entered as unchanged first, which ends a cycle of parents.
  if (const auto [known, is_new] = passes_on_.emplace(name, false); !is_new) return known->second;

  const Universe& old_universe = sides_.before.universe;
  const Universe& new_universe = sides_.after.universe;
  const ClassDef* before = old_universe.FindLibraryClass(name);
  const bool is_own = before != nullptr;
  if (is_own && IsJudgedItself(*before)) return false;
  if (!is_own) {
    if (IsPlatform(name) || old_universe.SharesDependenciesWith(new_universe)) return false;
    before = old_universe.FindClass(name);
  }
  const ClassDef* after = new_universe.FindClass(name);
  if (before == nullptr || after == nullptr) {
    if (!is_own) assumed_.Add({.missing = {name.Dotted()}});
    return passes_on_[name] = is_own;
  }

  const bool changed =
      (before != after && !SameApi(*before, *after)) || InheritsDifferently(*before, *after) ||
      std::ranges::any_of(before->members, [&](const Member& m) { return redefined_.Affects(m); });
  return passes_on_[name] = changed;
}

void PreloadForeignAncestors(const Sides& sides, std::span<const ClassDef* const> old_classes) {
  const Universe& before = sides.before.universe;
  const Universe& after = sides.after.universe;
  if (before.SharesDependenciesWith(after)) return;

  absl::flat_hash_set<FullName> seen;
  std::vector<const ClassDef*> generation(old_classes.begin(), old_classes.end());
  while (!generation.empty()) {
    std::vector<FullName> parents;
    for (const ClassDef* cls : generation) {
      for (const Type parent : cls->parents) {
        const FullName name = SpelledClass(parent);
        if (seen.insert(name).second && name.IsTopLevel() && !IsPlatform(name) &&
            before.FindLibraryClass(name) == nullptr) {
          parents.push_back(name);
        }
      }
    }
    generation.resize(parents.size());
    ParallelFor(parents.size(), [&](size_t index, unsigned) {
      generation[index] = before.FindClass(parents[index]);
      after.FindClass(parents[index]);
    });
    std::erase(generation, nullptr);
  }
}

}  // namespace compat
