#include "diff/mixin_hosts.h"

#include <algorithm>

namespace compat {
namespace {

// Whether an instance of a client's class can be a `required`.
bool IsOpenToClients(const ClassDef& required, const Sides& sides) {
  const Release& old = sides.before;
  if (old.universe.FindLibraryClass(required.name) == nullptr || old.reach.IsExcluded(required))
    return true;
  return std::ranges::any_of(
      sides.old_subclasses.AtOrBelow(required, old.types), [&](const ClassDef* cls) {
        return (required.is_trait || !cls->is_trait) &&
               old.reach.UsesOf(*cls).HasAny(
                   {ClassUse::kExtend, ClassUse::kLambda, ClassUse::kInlinedParent});
      });
}

bool ClientsCanMeet(Type self_type, const Sides& sides) {
  const Type type = sides.before.types.Dealias(self_type);
  if (const auto* both = type.As<AndType>())
    return ClientsCanMeet(both->left, sides) && ClientsCanMeet(both->right, sides);
  const ClassDef* required = sides.before.types.ClassOf(type);
  // No client's class is the library's object, but one may be what an abstract val stands for.
  if (type.Is<TermRef>()) return required == nullptr || !required->IsObject();
  return required == nullptr || IsOpenToClients(*required, sides);
}

}  // namespace

bool ClientClassesCanMixIn(const ClassDef& old_class, const Sides& sides) {
  if (!old_class.is_trait || old_class.language == Language::kJava) return true;
  // A class parent that is missing is a dependency's, and counts as open anyway.
  const auto ancestors =
      sides.Weigh([&] { return sides.before.types.Linearization(old_class); }).value;
  const auto parent = std::ranges::find(ancestors, false, &ClassDef::is_trait);
  return parent == ancestors.end() || IsOpenToClients(**parent, sides);
}

bool ClientsInstantiateSubclasses(const ClassDef& old_class, const Sides& sides) {
  return ClientClassesCanMixIn(old_class, sides) &&
         (!old_class.self_type ||
          !sides.Ask([&] { return ClientsCanMeet(old_class.self_type, sides); }).IsNo());
}

}  // namespace compat
