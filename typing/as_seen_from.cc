#include "typing/as_seen_from.h"

#include "apimodel/type_builders.h"
#include "typing/base_types.h"
#include "typing/hierarchy.h"
#include "typing/members.h"
#include "typing/resolution.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

class Viewpoint {
 public:
  Viewpoint(Context& context, FullName owner, Type prefix)
      : context_(context), owner_(owner), prefix_(prefix) {}

  Type See(Type type) {
    return Rewrite(type, [this](Type part) {
      if (!part.DependsOnPrefix()) return part;
      if (const auto* self = part.As<ThisType>()) return OrElse(InstanceOf(self->owner), part);
      if (const auto* param = part.As<ClassParam>()) return OrElse(SeeParam(*param), part);
      const auto* ref = part.As<TypeRef>();
      return ref != nullptr && ref->prefix.Is<ThisType>() ? SeeOwnType(part, *ref) : Type();
    });
  }

 private:
  static Type OrElse(Type type, Type fallback) { return type ? type : fallback; }

  // What stands for `enclosing.this`; no type if that class does not enclose the owner.
  Type InstanceOf(FullName enclosing) {
    if (!owner_.IsWithin(enclosing)) return {};
    Type instance = prefix_;
    for (FullName inner = owner_; instance && inner != enclosing; inner = inner.owner()) {
      instance = PrefixOf(BaseType(context_, instance, inner));
    }
    const auto* super = instance.As<SuperType>();
    return super != nullptr ? super->self : instance;
  }

  Type SeeParam(const ClassParam& param) {
    const Type instance = InstanceOf(param.owner);
    const Type argument = instance ? ArgumentFor(context_, instance, param) : Type();
    const auto* wildcard = argument.As<Bounds>();
    const ClassDef* cls = wildcard != nullptr ? FindClass(context_, param.owner) : nullptr;
    if (cls == nullptr || param.index >= cls->type_params.size()) return argument;
    return Type::Of(TypeRef{instance, cls->type_params[param.index].name});
  }

  // Classes and private types are not overridden, so a subclass's namesake must not capture them.
  Type SeeOwnType(Type type, const TypeRef& ref) {
    const ClassDef* cls = FindClass(context_, ref.prefix.As<ThisType>()->owner);
    if (cls == nullptr) return {};
    if (const Type param = FindJavaTypeParam(context_, *cls, ref.name)) return See(param);
    const Type instance = See(ref.prefix);
    if (instance == ref.prefix) return type;
    const Type seen = Type::Of(TypeRef{instance, ref.name});
    if (instance.MentionsParams()) return seen;
    const bool is_captured = context_.trail.Ignoring([&] {
      const Referent meant = FindVisible(context_, *cls, ref.name, Namespace::kTypes);
      if (meant.cls == nullptr && !IsPlainPrivate(meant)) return false;
      const ClassDef* viewer = ClassOf(context_, instance);
      if (viewer == nullptr) return false;
      const Referent found = FindVisible(context_, *viewer, ref.name, Namespace::kTypes);
      return found && found != meant;
    });
    if (!is_captured) return seen;
    return Type::Of(TypeRef{Type::Of(SuperType{instance, ClassRef(cls->name)}), ref.name});
  }

  Context& context_;
  FullName owner_;
  Type prefix_;
};

}  // namespace

Type AsSeenFrom(Context& context, Type type, FullName owner, Type prefix) {
  if (!type.DependsOnPrefix()) return type;
  const auto* self = prefix.As<ThisType>();
  if (self != nullptr && self->owner == owner) return type;
  return Viewpoint(context, owner, prefix).See(type);
}

Type TypeIn(Context& context, const ClassDef& cls, OwnedMember member) {
  if (member.owner == &cls || !member->type.DependsOnPrefix()) return member->type;
  return AsSeenFrom(context, member->type, member.owner->name, SelfOf(cls.name));
}

}  // namespace compat::typing
