#include "typing/match_types.h"

#include <algorithm>
#include <vector>

#include "apimodel/type_builders.h"
#include "typing/base_types.h"
#include "typing/captures.h"
#include "typing/dealias.h"
#include "typing/expansion.h"
#include "typing/hierarchy.h"
#include "typing/known_names.h"
#include "typing/resolution.h"
#include "typing/subtyping.h"
#include "typing/tuples.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

// Proves that two types have no value in common. "No" means only that it found no proof.
class Disjointness {
 public:
  explicit Disjointness(Context& context) : context_(context) {}

  bool Holds(Type a, Type b) {
    const Trail::Step step(context_.trail);
    if (!step || !a || !b) return false;
    a = Normalize(a);
    b = Normalize(b);
    if (a == b) return false;
    if (a.Is<OrType>() || a.Is<AndType>()) return HoldsForParts(a, b);
    if (b.Is<OrType>() || b.Is<AndType>()) return HoldsForParts(b, a);
    if (IsDistinctValue(a) && IsDistinctValue(b)) return true;
    const ClassDef* left = NamedClass(context_, a);
    const ClassDef* right = NamedClass(context_, b);
    if (left == nullptr && Holds(UpperBound(context_, a), b)) return true;
    if (right == nullptr) return Holds(a, UpperBound(context_, b));
    return left != nullptr &&
           (HoldsForClasses(*left, *right) || HoldsForArguments(a, *left, b, *right));
  }

 private:
  Type Normalize(Type type) {
    type = Dealias(context_, type);
    if (const Type chain = AsConsChain(type)) return chain;
    return IsSingleton(type) ? CanonicalPath(context_, type) : type;
  }

  bool HoldsForParts(Type compound, Type other) {
    if (const auto* either = compound.As<OrType>()) {
      return Holds(either->left, other) && Holds(either->right, other);
    }
    const AndType& both = *compound.As<AndType>();
    return Holds(both.left, other) || Holds(both.right, other);
  }

  // A constant or an enum case: it equals no other.
  bool IsDistinctValue(Type type) {
    if (type.Is<Constant>()) return true;
    const OwnedMember term =
        type.Is<TermRef>() ? MeaningOf(context_, type).referent.member : OwnedMember{};
    return term && term->Is(Modifier::kEnum);
  }

  bool HoldsForClasses(const ClassDef& a, const ClassDef& b) {
    const Trail::Step step(context_.trail);
    const Trail::Mark mark = context_.trail.mark();
    if (!step || DerivesFrom(context_, a, b.name) || DerivesFrom(context_, b, a.name)) return false;
    if (context_.trail.DoubtedSince(mark)) return false;
    if (a.name == Known().singleton || b.name == Known().singleton) return false;
    if (a.Is(Modifier::kFinal) || b.Is(Modifier::kFinal)) return true;
    if (!a.is_trait && !b.is_trait) return true;
    return HoldsForChildren(a, b) || HoldsForChildren(b, a);
  }

  bool HoldsForChildren(const ClassDef& sealed, const ClassDef& other) {
    if (!sealed.Is(Modifier::kSealed) || !sealed.Is(Modifier::kAbstract)) return false;
    if (sealed.Is(Modifier::kHasLocalChildren)) return false;
    return std::ranges::all_of(sealed.children, [&](Type child) {
      const ClassDef* cls = ClassOf(context_, child);
      // An enum's value has the enum's own class.
      return cls == &sealed || (cls != nullptr && HoldsForClasses(*cls, other));
    });
  }

  bool HoldsForArguments(Type a, const ClassDef& left, Type b, const ClassDef& right) {
    const ClassDef& shared = DerivesFrom(context_, left, right.name) ? right : left;
    const auto* first = BaseType(context_, a, shared.name).As<Applied>();
    const auto* second = BaseType(context_, b, shared.name).As<Applied>();
    if (first == nullptr || second == nullptr) return false;
    const size_t count =
        std::min({shared.type_params.size(), first->arguments.size(), second->arguments.size()});
    for (uint32_t i = 0; i < count; ++i) {
      if (TellsInstancesApart(shared, i) && Holds(first->arguments[i], second->arguments[i])) {
        return true;
      }
    }
    return false;
  }

  // `List[Int]` and `List[String]` share Nil; a covariant parameter counts only if a field has it.
  static bool TellsInstancesApart(const ClassDef& cls, uint32_t index) {
    const EnumSet<ParamFlag> flags = cls.type_params[index].flags;
    if (flags.Has(ParamFlag::kContravariant)) return false;
    if (!flags.Has(ParamFlag::kCovariant) || cls.name == Known().tuple_cons) return true;
    const Type param = Type::Of(ClassParam{cls.name, index});
    return std::ranges::any_of(cls.members, [&](const Member& member) {
      return member.kind == Member::Kind::kVal && member.type == param;
    });
  }

  Context& context_;
};

// The case's body, if the scrutinee matches its pattern.
Type TryCase(Context& context, Type scrutinee, Type binder, const MatchCase& match_case) {
  std::vector<Type> captures = InferCaptures(context, scrutinee, binder, match_case.pattern, true);
  for (uint32_t i = 0; i < captures.size(); ++i) {
    if (captures[i]) continue;
    // One that the body does not use is a wildcard.
    if (Mentions(match_case.body, Type::Of(ParamRef{match_case.binder, i}))) return {};
    captures[i] = Standard().unbounded;
  }
  if (!IsSubtype(context, scrutinee, Substitute(match_case.pattern, match_case.binder, captures))) {
    return {};
  }
  return Substitute(match_case.body, match_case.binder, captures);
}

}  // namespace

Type Reduce(Context& context, const MatchType& match) {
  if (Dealias(context, match.scrutinee) == Standard().nothing) return {};
  for (const Type binder : match.cases) {
    const auto* match_case = binder.As<MatchCase>();
    if (match_case == nullptr) return {};
    const Trail::Mark mark = context.trail.mark();
    if (const Type body = TryCase(context, match.scrutinee, binder, *match_case)) return body;
    const Type pattern =
        Substitute(match_case->pattern, match_case->binder, context.OpenFresh(binder));
    if (!Disjointness(context).Holds(match.scrutinee, pattern)) return {};
    context.trail.ForgetSince(mark);
  }
  return {};
}

}  // namespace compat::typing
