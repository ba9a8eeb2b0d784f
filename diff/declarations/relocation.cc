#include "diff/declarations/relocation.h"

#include "diff/subclasses.h"

namespace compat {
namespace {

// The root if `heir` has no class or object of that simple name.
FullName Namesake(FullName gone, const ClassDef& heir, TypeSystem& types) {
  for (const ClassDef* owner : types.Linearization(heir)) {
    const FullName name = owner->name.Child(gone.kind(), gone.name());
    if (types.universe().FindLibraryClass(name) != nullptr) return name;
  }
  return {};
}

}  // namespace

FullName FindRelocated(const ClassDef& gone, const Sides& sides) {
  const auto is_seen = [&](const ClassDef& cls) {
    return sides.before.reach.UsesOf(cls).HasAny({ClassUse::kName, ClassUse::kHold});
  };
  const ClassDef* owner = sides.before.universe.FindLibraryClass(gone.name.owner());
  if (owner == nullptr || owner->IsObject() || is_seen(*owner)) return {};

  FullName found;
  for (const ClassDef* heir : sides.old_subclasses.AtOrBelow(*owner, sides.before.types)) {
    if (!is_seen(*heir)) continue;
    const ClassDef* kept = sides.after.universe.FindLibraryClass(heir->name);
    if (kept == nullptr) return {};
    // A missing ancestor holds none of the library's classes.
    const FullName name =
        sides.Weigh([&] { return Namesake(gone.name, *kept, sides.after.types); }).value;
    if (name.IsRoot() || (!found.IsRoot() && name != found)) return {};
    found = name;
  }
  return sides.before.universe.FindLibraryClass(found) == nullptr ? found : FullName();
}

}  // namespace compat
