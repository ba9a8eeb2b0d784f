#include "surface/overriders.h"

#include <algorithm>

#include "apimodel/substitution.h"
#include "surface/value_classes.h"

namespace compat {

std::vector<OwnedMember> Overriders::Of(OwnedMember term) {
  if (term.owner->IsObject() || term->Is(Modifier::kFinal)) return {};
  if (!bodies_by_name_) {
    bodies_by_name_.emplace();
    for (const ClassDef* cls : types_.universe().LibraryClasses()) {
      for (const Member& member : cls->members) {
        if (member.inline_body) (*bodies_by_name_)[member.name].push_back({cls, &member});
      }
    }
  }
  std::vector<OwnedMember> overriders = (*bodies_by_name_)[term->name];
  std::erase_if(overriders, [&](OwnedMember other) {
    return other.owner == term.owner ||
           ParamsOf(other->type).size() != ParamsOf(term->type).size() ||
           std::ranges::count(ClassAndAncestors(types_, *other.owner), term.owner) == 0;
  });
  return overriders;
}

std::vector<OwnedMember> Overriders::CallbacksOn(Type value) {
  const auto has_foreign_parent = [&](const ClassDef* cls) {
    return ParentClasses(types_, *cls).size() < cls->parents.size();
  };
  std::vector<OwnedMember> callbacks;
  for (const ClassDef* cls : ClassesOfValue(types_, value)) {
    const std::vector<const ClassDef*> owners = ClassAndAncestors(types_, *cls);
    if (std::ranges::none_of(owners, has_foreign_parent)) continue;
    for (const ClassDef* owner : owners) {
      for (const Member& member : owner->members) {
        const bool may_override = member.Is(Modifier::kOverride) || member.name.text() == "apply" ||
                                  member.name.text() == "unapply";
        if (member.inline_body && !member.Is(Modifier::kInline) && may_override) {
          callbacks.push_back({owner, &member});
        }
      }
    }
  }
  return callbacks;
}

}  // namespace compat
