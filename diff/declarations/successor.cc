#include "diff/declarations/successor.h"

#include <algorithm>
#include <vector>

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

// The prefixes through which source code may have reached a member of `owner`.
std::vector<Type> PrefixesFor(FullName owner) {
  std::vector<Type> prefixes = {SelfOf(owner)};
  if (owner.IsPackageObject()) prefixes.push_back(SelfOf(owner.owner()));
  return prefixes;
}

Successor SuccessorOfObject(Type reference, TypeSystem& types) {
  const Referent referent = types.Resolve(reference);
  if (!referent) return {};
  if (const OwnedMember term = referent.member) {
    const bool is_path = term->kind == Member::Kind::kVal || term->kind == Member::Kind::kObject ||
                         term->Is(Modifier::kStable);
    if (!is_path) return {};
  }
  return {types.ClassOf(reference), referent.member, reference};
}

// An alias stands in for a generic class only if it hands all type arguments straight on.
Successor SuccessorOfClass(const ClassDef& old_class, Type reference, TypeSystem& types) {
  const Referent referent = types.Resolve(reference);
  if (referent.cls != nullptr) {
    // The statics of a Java class also see its inner classes, which need an outer instance.
    const bool lost_static = referent.cls->name.owner() == old_class.name.owner().Companion();
    return {lost_static ? nullptr : referent.cls};
  }
  if (!referent.member || referent.member->kind != Member::Kind::kAlias) return {};

  const Type own_type = OwnType(old_class.name, old_class.type_params.size());
  const auto* own = own_type.As<Applied>();
  const std::span<const Type> arguments = own != nullptr ? own->arguments : std::span<const Type>();
  const Type target = types.Dealias(Apply(reference, arguments));
  const auto* applied = target.As<Applied>();
  const ClassDef* cls = types.Resolve(applied != nullptr ? applied->constructor : target).cls;
  if (cls == nullptr) return {};
  if (applied != nullptr && arguments.empty()) return {cls, referent.member, target};
  const bool hands_on = applied != nullptr ? std::ranges::equal(applied->arguments, arguments)
                                           : cls->type_params.empty();
  return hands_on ? Successor{cls, referent.member} : Successor();
}

}  // namespace

Successor FindSuccessor(const ClassDef& old_class, TypeSystem& new_types) {
  const FullName name = old_class.name;
  if (const ClassDef* same = new_types.universe().FindLibraryClass(name)) return {same};
  if (const ClassDef* in_dependency = new_types.FindClass(name)) return {in_dependency};

  for (const Type prefix : PrefixesFor(name.owner())) {
    const Successor successor =
        name.IsObject()
            ? SuccessorOfObject(Type::Of(TermRef{prefix, name.name()}), new_types)
            : SuccessorOfClass(old_class, Type::Of(TypeRef{prefix, name.name()}), new_types);
    if (successor.cls != nullptr) return successor;
  }
  return {};
}

}  // namespace compat
