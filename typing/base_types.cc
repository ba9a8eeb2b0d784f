#include "typing/base_types.h"

#include <vector>

#include "apimodel/type_builders.h"
#include "typing/as_seen_from.h"
#include "typing/dealias.h"
#include "typing/hierarchy.h"
#include "typing/known_names.h"
#include "typing/lattice.h"
#include "typing/subtyping.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

Type Narrower(Context& context, Type a, Type b) {
  if (IsSubtype(context, a, b)) return a;
  return IsSubtype(context, b, a) ? b : Intersection(a, b);
}

Type Wider(Context& context, Type a, Type b) {
  if (IsSubtype(context, b, a)) return a;
  return IsSubtype(context, a, b) ? b : Union(a, b);
}

enum class Merge : uint8_t { kBoth, kEither };

Type MergeArguments(Context& context, Merge merge, const Param& param, Type a, Type b) {
  if (a == b) return a;
  const bool is_covariant = param.flags.Has(ParamFlag::kCovariant);
  if (is_covariant || param.flags.Has(ParamFlag::kContravariant)) {
    const auto end = is_covariant ? HighOf : LowOf;
    const auto pick = is_covariant == (merge == Merge::kBoth) ? Narrower : Wider;
    return pick(context, end(a), end(b));
  }
  if (merge == Merge::kBoth) return a.Is<Bounds>() ? b : a;
  if (IsEquivalent(context, a, b)) return a;
  return Type::Of(Bounds{Intersection(LowOf(a), LowOf(b)), Union(HighOf(a), HighOf(b))});
}

// One instance of a class for a value that is both, or either, of two instances.
Type MergeInstances(Context& context, Merge merge, Type a, Type b) {
  if (!a || !b) return merge == Merge::kEither ? Type() : a ? a : b;
  const auto* left = a.As<Applied>();
  const auto* right = b.As<Applied>();
  if (a == b || left == nullptr || right == nullptr) return a;
  const std::span<const Param> params = TypeParamsOf(context, left->constructor);
  if (left->arguments.size() != params.size() || right->arguments.size() != params.size()) return a;
  std::vector<Type> merged(params.size());
  for (size_t i = 0; i < params.size(); ++i) {
    merged[i] = context.trail.Ignoring([&] {
      return MergeArguments(context, merge, params[i], left->arguments[i], right->arguments[i]);
    });
  }
  return Apply(left->constructor, merged);
}

// A wildcard that is passed straight on to the ancestor needs no capture.
Type RestoreWildcards(Type base, Type instance, const ClassDef& cls) {
  const auto* applied = instance.As<Applied>();
  if (applied == nullptr) return base;
  return MapChildren(base, [&](Type argument) {
    const auto* captured = argument.As<TypeRef>();
    if (captured == nullptr || captured->prefix != instance) return argument;
    for (size_t i = 0; i < cls.type_params.size() && i < applied->arguments.size(); ++i) {
      const Param& param = cls.type_params[i];
      if (param.name != captured->name) continue;
      // A declared bound says more than the wildcard does.
      const Type high = HighOf(param.type);
      const bool is_unbounded = high == Standard().any || high == Standard().from_java_object;
      return is_unbounded ? applied->arguments[i] : argument;
    }
    return argument;
  });
}

// A Java class that extends a raw type overrides its members with Object for each parameter.
Type CookRawParent(Context& context, Type parent) {
  const ClassDef* cls = parent.Is<Applied>() ? nullptr : NamedClass(context, parent);
  if (cls == nullptr) return parent;
  return Apply(parent, std::vector<Type>(cls->type_params.size(), Standard().from_java_object));
}

Type BaseTypeOfInstance(Context& context, Type instance, const ClassDef& cls, FullName ancestor) {
  if (!instance.Is<Applied>()) instance = WithWildcards(instance, cls);
  if (cls.name == ancestor) return instance;
  if (!DerivesFrom(context, cls, ancestor)) return {};
  if (ancestor == Known().object || ancestor == Known().any || ancestor == Known().matchable) {
    return ClassRef(ancestor);
  }
  const Type own = OwnType(cls.name, cls.type_params.size());
  if (instance != own) {
    const Type base = AsSeenFrom(context, BaseType(context, own, ancestor), cls.name, instance);
    return base ? RestoreWildcards(base, instance, cls) : base;
  }
  Type base;
  for (const Type parent : ParentsOf(context, cls)) {
    const Type inherited = BaseType(context, CookRawParent(context, parent), ancestor);
    base = MergeInstances(context, Merge::kBoth, base, inherited);
  }
  return base;
}

Type FindBaseType(Context& context, Type type, FullName ancestor) {
  type = Dealias(context, type);
  if (const auto* both = type.As<AndType>()) {
    const Type left = BaseType(context, both->left, ancestor);
    return MergeInstances(context, Merge::kBoth, left, BaseType(context, both->right, ancestor));
  }
  if (const auto* either = type.As<OrType>()) {
    const Type left = BaseType(context, either->left, ancestor);
    if (Dealias(context, either->right) == Standard().null) return left;
    return MergeInstances(context, Merge::kEither, left,
                          BaseType(context, either->right, ancestor));
  }
  if (const ClassDef* cls = NamedClass(context, type)) {
    return BaseTypeOfInstance(context, type, *cls, ancestor);
  }
  return BaseType(context, UpperBound(context, type), ancestor);
}

}  // namespace

Type BaseType(Context& context, Type type, FullName ancestor) {
  if (!type) return {};
  return context.base_types.Get({type, ancestor}, {}, [&] {
    return context.trail.Seek([&] { return FindBaseType(context, type, ancestor); });
  });
}

Type ArgumentFor(Context& context, Type type, const ClassParam& param) {
  const auto* base = BaseType(context, type, param.owner).As<Applied>();
  if (base == nullptr || param.index >= base->arguments.size()) return {};
  return base->arguments[param.index];
}

}  // namespace compat::typing
