#include "surface/hidden_cases.h"

#include <algorithm>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/visibility.h"

namespace compat {

bool HidesEveryCase(TypeSystem& types, const ClassDef& sum,
                    absl::FunctionRef<bool(const ClassDef&)> can_be_named) {
  absl::flat_hash_set<Type> seen;
  for (std::vector<Type> pending = sum.children; !pending.empty();) {
    const Type child = pending.back();
    pending.pop_back();
    if (!seen.insert(child).second) continue;
    const OwnedMember value = types.Resolve(child).member;
    if (value && value->kind == Member::Kind::kVal) {
      if (IsVisible(*value.member) && can_be_named(*value.owner)) return false;
    } else if (const ClassDef* cls = types.ClassOf(child)) {
      if (can_be_named(*cls)) return false;
      pending.insert(pending.end(), cls->children.begin(), cls->children.end());
    }
  }
  return !sum.children.empty();
}

bool IsDerivedByNobody(const Reach& reach, TypeSystem& types, const ClassDef& cls) {
  const std::vector<LeakStep> way = reach.WayTo(cls);
  const auto mirror = std::ranges::find(way, LeakStep::Route::kMirror, &LeakStep::route);
  return HidesEveryCase(
      types, mirror != way.end() ? *mirror->from.cls : cls,
      [&](const ClassDef& child) { return reach.UsesOf(child).Has(ClassUse::kName); });
}

}  // namespace compat
