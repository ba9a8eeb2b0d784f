#include "diff/declarations/renames.h"

#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/type_builders.h"
#include "diff/declarations/relocation.h"

namespace compat {
namespace {

FullName ClassHandedOutBy(const Member& member) {
  if (const auto* method = member.type.As<Method>()) return SpelledClass(method->result);
  if (const auto* lambda = member.type.As<Lambda>()) return SpelledClass(lambda->body);
  return SpelledClass(member.type);
}

// The new class that the member's namesake in `kept` hands out; the root if there is none.
FullName NewClassInItsPlace(const Member& member, const ClassDef& kept, const Sides& sides) {
  for (const Member* namesake : sides.after.types.Declared(kept, member.name)) {
    const FullName is = ClassHandedOutBy(*namesake);
    if (is.kind() == ClassHandedOutBy(member).kind() &&
        sides.after.universe.FindLibraryClass(is) != nullptr &&
        sides.before.universe.FindLibraryClass(is) == nullptr) {
      return is;
    }
  }
  // An alias gives way to a class of its name.
  const FullName nested = kept.name.Class(member.name);
  const bool is_new_class =
      member.IsType() && sides.after.universe.FindLibraryClass(nested) != nullptr;
  return is_new_class ? nested : FullName();
}

NewIdentity IdentityOf(FullName name) {
  return {name, name.IsObject() ? SelfOf(name) : ClassRef(name)};
}

// A class that is gone was renamed if a member that handed it out now hands out a new one.
void AddReplacements(absl::flat_hash_set<FullName> gone, const Sides& sides, Renames& renames) {
  for (const ClassDef* cls : sides.before.universe.LibraryClasses()) {
    if (gone.empty()) break;
    const ClassDef* kept = sides.after.universe.FindLibraryClass(cls->name);
    if (kept == nullptr || kept == cls) continue;
    for (const Member& member : cls->members) {
      const FullName was = ClassHandedOutBy(member);
      const FullName is =
          gone.contains(was) ? NewClassInItsPlace(member, *kept, sides) : FullName();
      if (is.IsRoot()) continue;
      renames[was] = IdentityOf(is);
      gone.erase(was);
    }
  }
}

}  // namespace

Renames FindRenamedHiddenClasses(const Sides& sides) {
  const Universe& before = sides.before.universe;
  const Universe& after = sides.after.universe;
  Renames renames;
  absl::flat_hash_set<FullName> gone;
  for (const ClassDef* cls : before.LibraryClasses()) {
    using enum ClassUse;
    const EnumSet<ClassUse> uses = sides.before.reach.UsesOf(*cls);
    if (!uses.Has(kHold) || (uses.Has(kName) && cls->name.IsStatic())) continue;
    const ClassDef* kept = after.FindLibraryClass(cls->name);
    if (const FullName is = kept == nullptr ? FindRelocated(*cls, sides) : FullName();
        !is.IsRoot()) {
      renames[cls->name] = IdentityOf(is);
      continue;
    }
    if (uses.Has(kName)) continue;
    if (kept == nullptr) {
      gone.insert(cls->name);
    } else if (cls->type_params.empty() && !kept->type_params.empty() &&
               !uses.HasAny({kInstantiate, kExtend})) {
      const std::vector<Type> wildcards(kept->type_params.size(), Standard().unbounded);
      renames[cls->name] = {cls->name, Apply(ClassRef(cls->name), wildcards)};
    }
  }
  AddReplacements(std::move(gone), sides, renames);
  return renames;
}

}  // namespace compat
