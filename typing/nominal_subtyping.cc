#include "typing/nominal_subtyping.h"

#include "apimodel/type_builders.h"
#include "typing/base_types.h"
#include "typing/expansion.h"
#include "typing/hierarchy.h"
#include "typing/known_names.h"
#include "typing/lattice.h"
#include "typing/structural_subtyping.h"
#include "typing/subtyping.h"
#include "typing/tuples.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

bool PrefixConforms(Context& context, Type sub, Type super) {
  if (sub == super) return true;
  const auto without_super = [](Type prefix) {
    const auto* in_parent = prefix.As<SuperType>();
    return in_parent != nullptr ? in_parent->self : prefix;
  };
  return IsSubtype(context, without_super(sub), without_super(super));
}

bool ClassPrefixConforms(Context& context, Type sub, Type super, const ClassDef& cls) {
  if (cls.name.IsStatic()) return true;
  // Java's inner classes depend on the outer class's arguments, but on no path.
  if (cls.language == Language::kJava && !(sub.Is<Applied>() && super.Is<Applied>())) return true;
  return PrefixConforms(context, sub, super);
}

// Each argument is a range, which for all but a wildcard holds one type.
bool ArgumentConforms(Context& context, Type instance, const Param& param, Type sub, Type super) {
  if (sub == super || super == Standard().unbounded) return true;
  const auto high_conforms = [&] {
    if (IsSubtype(context, HighOf(sub), HighOf(super))) return true;
    // A wildcard also lies within its parameter's declared bounds.
    return sub.Is<Bounds>() && NamedClass(context, instance) != nullptr &&
           IsSubtype(context, Type::Of(TypeRef{instance, param.name}), HighOf(super));
  };
  const auto low_conforms = [&] { return IsSubtype(context, LowOf(super), LowOf(sub)); };
  if (param.flags.Has(ParamFlag::kCovariant)) return high_conforms();
  if (param.flags.Has(ParamFlag::kContravariant)) return low_conforms();
  if (!sub.Is<Bounds>() && !super.Is<Bounds>()) return IsEquivalent(context, sub, super);
  return high_conforms() && low_conforms();
}

// The parameters of a missing class are unknown, and count as invariant.
bool ArgumentsConform(Context& context, Type sub, Type super) {
  const auto* left = sub.As<Applied>();
  const auto* right = super.As<Applied>();
  if (left == nullptr || right == nullptr) return left == nullptr && right == nullptr;
  if (left->arguments.size() != right->arguments.size()) return false;
  const std::span<const Param> params = TypeParamsOf(context, right->constructor);
  for (size_t i = 0; i < left->arguments.size(); ++i) {
    const Param param = i < params.size() ? params[i] : Param{};
    if (!ArgumentConforms(context, sub, param, left->arguments[i], right->arguments[i])) {
      return false;
    }
  }
  return true;
}

bool AdmitsNull(Context& context, const ClassDef& cls) {
  if (cls.IsObject() || cls.name == Known().nothing) return false;
  return !DerivesFrom(context, cls, Known().any_val);
}

// `TupleN` against `*:`, in either order.
bool TupleSpellingsConform(Context& context, Type sub, Type super) {
  if (AsTupleCons(sub) != nullptr) return IsSubtype(context, sub, AsConsChain(super));
  return AsTupleCons(super) != nullptr && IsSubtype(context, AsConsChain(sub), super);
}

}  // namespace

bool ConformsToClass(Context& context, Type sub, Type super, const ClassDef& cls) {
  if (sub == Standard().null) return AdmitsNull(context, cls);
  if (!cls.type_params.empty() && !super.Is<Applied>()) {
    // It is a type constructor, or else one of Java's raw types.
    if (ConstructorConforms(context, sub, super)) return true;
    if (cls.language != Language::kJava) return false;
    super = WithWildcards(super, cls);
  }
  if (const Type base = BaseType(context, sub, cls.name)) {
    return ClassPrefixConforms(context, PrefixOf(base), PrefixOf(super), cls) &&
           ArgumentsConform(context, base, super);
  }
  // Comparable is a universal trait, yet Scala 3 lets it pass for a reference type.
  if (cls.name == Known().object || cls.name == Known().matchable) {
    return static_cast<bool>(BaseType(context, sub, Known().comparable));
  }
  return TupleSpellingsConform(context, sub, super);
}

bool SameAbstractTypeConforms(Context& context, Type sub, Type super) {
  const Type left = ConstructorOf(sub);
  const Type right = ConstructorOf(super);
  if (left != right) {
    const auto* left_ref = left.As<TypeRef>();
    const auto* right_ref = right.As<TypeRef>();
    if (left_ref == nullptr || right_ref == nullptr) return false;
    if (left_ref->name != right_ref->name) return TupleSpellingsConform(context, sub, super);
    if (!PrefixConforms(context, PrefixOf(CanonicalRef(context, left)),
                        PrefixOf(CanonicalRef(context, right)))) {
      return false;
    }
  }
  return ArgumentsConform(context, sub, super);
}

}  // namespace compat::typing
