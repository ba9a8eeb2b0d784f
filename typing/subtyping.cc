#include "typing/subtyping.h"

#include "apimodel/type_builders.h"
#include "typing/captures.h"
#include "typing/dealias.h"
#include "typing/expansion.h"
#include "typing/lattice.h"
#include "typing/nominal_subtyping.h"
#include "typing/structural_subtyping.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

// Types of parameters and methods, which conform only to their like.
bool IsNoValueType(Type type) {
  return type.Is<Method>() || type.Is<ByName>() || type.Is<Repeated>();
}

bool ConformsAsNonValue(Context& context, Type sub, Type super) {
  if (sub.Is<Method>()) return MethodConforms(context, sub, super, MayWiden::kBounds);
  if (const auto* by_name = sub.As<ByName>()) {
    const auto* other = super.As<ByName>();
    return other != nullptr && IsSubtype(context, by_name->underlying, other->underlying);
  }
  const auto* repeated = sub.As<Repeated>();
  const auto* other = super.As<Repeated>();
  return repeated != nullptr && other != nullptr &&
         IsSubtype(context, repeated->element, other->element);
}

// The lower bound of a type constructor can be written `[X] =>> Nothing`.
bool IsBottom(Type type) {
  while (const auto* lambda = type.As<Lambda>()) type = lambda->body;
  return type == Standard().nothing;
}

bool IsTop(Type type) { return type == Standard().any || type == Standard().from_java_object; }

bool ConformsToSingleton(Context& context, Type sub, Type super) {
  if (CanonicalPath(context, sub) == CanonicalPath(context, super)) return true;
  // Any path to a reference may hold null.
  return sub == Standard().null && !super.Is<Constant>() &&
         IsSubtype(context, sub, UpperBound(context, super));
}

// Whether `sub` conforms for a reason that the form of `super` gives.
bool ConformsByTarget(Context& context, Type sub, Type super) {
  if (const auto* either = super.As<OrType>()) {
    return IsSubtype(context, sub, either->left) || IsSubtype(context, sub, either->right);
  }
  if (const auto* flexible = super.As<Flexible>()) {
    return sub == Standard().null || IsSubtype(context, sub, flexible->underlying);
  }
  if (super.Is<Existential>()) return ConformsToExistential(context, sub, super);
  if (super.Is<Lambda>() || sub.Is<Lambda>()) return ConstructorConforms(context, sub, super);
  if (IsSingleton(super)) return ConformsToSingleton(context, sub, super);
  if (super == Standard().singleton && IsSingleton(sub)) return true;
  if (const ClassDef* cls = NamedClass(context, super)) {
    return ConformsToClass(context, sub, super, *cls);
  }
  if (SameAbstractTypeConforms(context, sub, super)) return true;
  if (MatchTypeConforms(context, sub, super)) return true;
  const Type low = LowerBound(context, super);
  return low && IsSubtype(context, sub, low);
}

// `(A | B) & C` as `A & C | B & C`; no type if neither side is a union.
Type Distribute(Context& context, const AndType& both) {
  for (const auto& [side, other] : {std::pair(both.left, both.right), {both.right, both.left}}) {
    Type dealiased = Dealias(context, side);
    if (const auto* nested = dealiased.As<AndType>()) {
      const Trail::Step step(context.trail);
      dealiased = step ? Distribute(context, *nested) : Type();
    }
    if (const auto* either = dealiased.As<OrType>()) {
      return Union(Intersection(either->left, other), Intersection(either->right, other));
    }
  }
  return {};
}

// Whether something that `sub` is known to conform to conforms to `super`.
bool ConformsByWidening(Context& context, Type sub, Type super) {
  if (const auto* both = sub.As<AndType>()) {
    return IsSubtype(context, both->left, super) || IsSubtype(context, both->right, super) ||
           IsSubtype(context, Distribute(context, *both), super);
  }
  return IsSubtype(context, UpperBound(context, sub), super);
}

// The cases that lose nothing come first: each splits the question into parts that must all hold.
bool Conforms(Context& context, Type sub, Type super) {
  if (sub.Is<Bounds>() || super.Is<Bounds>()) {
    return IsSubtype(context, LowOf(super), LowOf(sub)) &&
           IsSubtype(context, HighOf(sub), HighOf(super));
  }
  if (IsNoValueType(sub) || IsNoValueType(super)) return ConformsAsNonValue(context, sub, super);
  if (IsBottom(sub) || super == Standard().any_kind) return true;
  if (IsTop(super)) return !sub.Is<Lambda>() && sub != Standard().any_kind;
  if (const auto* either = sub.As<OrType>()) {
    return IsSubtype(context, either->left, super) && IsSubtype(context, either->right, super);
  }
  if (const auto* some = sub.As<Existential>()) {
    return IsSubtype(context, Substitute(some->body, some->binder, context.OpenFresh(sub)), super);
  }
  if (const auto* both = super.As<AndType>()) {
    return IsSubtype(context, sub, both->left) && IsSubtype(context, sub, both->right);
  }
  if (const auto* refined = super.As<Refined>()) return ConformsToRefined(context, sub, *refined);
  return ConformsByTarget(context, sub, super) || ConformsByWidening(context, sub, super);
}

bool DealiasedConforms(Context& context, Type sub, Type super) {
  sub = Dealias(context, sub);
  super = Dealias(context, super);
  return sub == super || Conforms(context, sub, super);
}

}  // namespace

bool IsSubtype(Context& context, Type sub, Type super) {
  if (!sub || !super) return false;
  if (sub == super) return true;
  return context.subtypes.Get({sub, super}, false, [&] {
    return context.trail.Seek([&] { return DealiasedConforms(context, sub, super); });
  });
}

bool IsEquivalent(Context& context, Type a, Type b) {
  const Trail::Mark mark = context.trail.mark();
  if (IsSubtype(context, a, b)) return IsSubtype(context, b, a);
  if (!context.trail.DoubtedSince(mark)) return false;
  // A sure "no" in the other direction settles it.
  const Trail::Mark between = context.trail.mark();
  if (!IsSubtype(context, b, a) && !context.trail.DoubtedSince(between)) {
    context.trail.ForgetSince(mark);
  }
  return false;
}

}  // namespace compat::typing
