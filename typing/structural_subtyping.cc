#include "typing/structural_subtyping.h"

#include <algorithm>
#include <array>
#include <vector>

#include "apimodel/type_builders.h"
#include "typing/as_seen_from.h"
#include "typing/binders.h"
#include "typing/dealias.h"
#include "typing/known_names.h"
#include "typing/overriding.h"
#include "typing/resolution.h"
#include "typing/subtyping.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

bool SameClauseKinds(const Method& a, const Method& b) {
  const auto kind = [](const Clause& clause) {
    return clause.kind == Clause::Kind::kImplicit ? Clause::Kind::kUsing : clause.kind;
  };
  return std::ranges::equal(a.clauses, b.clauses, {}, kind, kind);
}

// A Lambda with the parameters of a class, `[X <: B] =>> C[X]`, or of an abstract type's bound.
Type EtaExpand(Context& context, Type constructor) {
  if (constructor.Is<Lambda>()) return constructor;
  const std::span<const Param> declared = TypeParamsOf(context, constructor);
  if (declared.empty()) return {};
  std::vector<Param> params(declared.begin(), declared.end());
  std::vector<Type> arguments;
  // Readers number binders upwards from 0, so none inside a bound shadows this one.
  constexpr BinderId kBinder = BinderId{1} << 30U;
  arguments.reserve(params.size());
  for (uint32_t i = 0; i < params.size(); ++i) arguments.push_back(Type::Of(ParamRef{kBinder, i}));

  const ClassDef* cls = NamedClass(context, constructor);
  for (Param& param : params) {
    if (cls == nullptr) {
      if (param.type.MentionsParams()) param.type = Standard().unbounded;
      continue;
    }
    param.type = Rewrite(param.type, [&](Type part) {
      const auto* own = part.As<ClassParam>();
      const bool is_own = own != nullptr && own->owner == cls->name && own->index < params.size();
      return is_own ? arguments[own->index] : Type();
    });
  }
  return Type::Of(Lambda{kBinder, params, Apply(constructor, arguments)});
}

// A value of type `type`, so that members can be selected on it.
Type SomeValueOf(Context& context, Type type) {
  if (IsSingleton(type)) return type;
  const std::array clauses = {Clause{Clause::Kind::kPlain, 1}};
  const std::array params = {Param{.type = type}};
  return context.OpenFresh(Type::Of(Method{0, clauses, params, Standard().unit})).front();
}

bool HasTypeMember(Context& context, Type value, Name name, Type wanted) {
  const Meaning meaning = Select(context, value, name, Namespace::kTypes);
  if (!meaning) return false;
  const Type member = Type::Of(TypeRef{value, name});
  if (wanted.Is<Bounds>()) return IsSubtype(context, member, wanted);
  return IsEquivalent(context, member, wanted);
}

// Whether a class or a refinement in `site` has a method that can stand for `wanted`.
bool HasMethod(Context& context, Type value, Type site, Name name, Type wanted) {
  const Trail::Step step(context.trail);
  if (!step || !site) return false;
  const MayWiden may_widen = name == Known().apply ? MayWiden::kTermParams : MayWiden::kBounds;
  const auto fits = [&](Type type) { return MethodConforms(context, type, wanted, may_widen); };

  site = Dealias(context, site);
  if (const auto* both = site.As<AndType>()) {
    return HasMethod(context, value, both->left, name, wanted) ||
           HasMethod(context, value, both->right, name, wanted);
  }
  if (const ClassDef* cls = NamedClass(context, site)) {
    return std::ranges::any_of(Terms(context, *cls, name), [&](OwnedMember term) {
      return term->access.kind == Access::Kind::kPublic &&
             fits(AsSeenFrom(context, term->type, term.owner->name, value));
    });
  }
  if (const auto* refined = site.As<Refined>()) {
    for (const Refinement& refinement : refined->refinements) {
      if (refinement.name != name) continue;
      if (fits(Substitute(refinement.type, refined->binder, std::array{value}))) return true;
    }
  }
  return HasMethod(context, value, UpperBound(context, site), name, wanted);
}

bool HasValue(Context& context, Type value, const Refinement& refinement, Type wanted) {
  const Meaning meaning = Select(context, value, refinement.name, Namespace::kTerms);
  if (!meaning) return false;
  if (const OwnedMember member = meaning.referent.member) {
    if (member->access.kind != Access::Kind::kPublic) return false;
  }
  if (refinement.kind == Refinement::Kind::kVal && !meaning.is_stable) return false;
  if (const auto* by_name = wanted.As<ByName>()) wanted = by_name->underlying;
  return IsSubtype(context, Type::Of(TermRef{value, refinement.name}), wanted);
}

bool Satisfies(Context& context, Type value, const Refinement& refinement, Type wanted) {
  if (refinement.kind == Refinement::Kind::kAlias ||
      refinement.kind == Refinement::Kind::kAbstractType) {
    return HasTypeMember(context, value, refinement.name, wanted);
  }
  if (wanted.Is<Method>()) return HasMethod(context, value, value, refinement.name, wanted);
  return HasValue(context, value, refinement, wanted);
}

bool CaseConforms(Context& context, Type sub, Type super) {
  const auto* left = sub.As<MatchCase>();
  const auto* right = super.As<MatchCase>();
  if (left == nullptr || right == nullptr) return false;
  if (left->params.size() != right->params.size()) return false;
  const BinderPair pair(context, sub, super);
  return IsEquivalent(context, pair.Left(left->pattern), pair.Right(right->pattern)) &&
         IsSubtype(context, pair.Left(left->body), pair.Right(right->body));
}

const MatchType* AsMatchType(Context& context, Type type) {
  return (type.Is<MatchType>() ? type : UnfoldMatchAlias(context, type)).As<MatchType>();
}

}  // namespace

bool MethodConforms(Context& context, Type sub, Type super, MayWiden may_widen) {
  const auto* left = sub.As<Method>();
  const auto* right = super.As<Method>();
  if (left == nullptr || right == nullptr) return false;
  if (!SameClauseSizes(*left, *right) || !SameClauseKinds(*left, *right)) return false;
  const BinderPair pair(context, sub, super);
  for (size_t i = 0; i < pair.size(); ++i) {
    const bool is_bound = left->params[i].type.Is<Bounds>();
    const auto compare = is_bound == (may_widen == MayWiden::kBounds) ? IsSubtype : IsEquivalent;
    if (!compare(context, pair.RightParam(i), pair.LeftParam(i))) return false;
  }
  return IsSubtype(context, pair.Left(left->result), pair.Right(right->result));
}

bool ConstructorConforms(Context& context, Type sub, Type super) {
  const Type left = EtaExpand(context, sub);
  const Type right = EtaExpand(context, super);
  if (!left || !right || ParamsOf(left).size() != ParamsOf(right).size()) return false;
  const BinderPair pair(context, left, right);
  // Only a written lambda vouches for its bounds: an eta-expansion adapts to those expected.
  for (size_t i = 0; left == sub && right == super && i < pair.size(); ++i) {
    if (!IsSubtype(context, pair.RightParam(i), pair.LeftParam(i))) return false;
  }
  return IsSubtype(context, pair.Left(left.As<Lambda>()->body),
                   pair.Right(right.As<Lambda>()->body));
}

bool ConformsToRefined(Context& context, Type sub, const Refined& super) {
  if (!IsSubtype(context, sub, super.parent)) return false;
  if (IsSubtype(context, sub, Standard().null)) return true;
  const Type value = SomeValueOf(context, sub);
  return std::ranges::all_of(super.refinements, [&](const Refinement& refinement) {
    const Type wanted = Substitute(refinement.type, super.binder, std::array{value});
    return Satisfies(context, value, refinement, wanted);
  });
}

bool MatchTypeConforms(Context& context, Type sub, Type super) {
  // For one alias, the arguments have decided it; unfolding a recursive one would not end.
  if (sub.Is<Applied>() && ConstructorOf(sub) == ConstructorOf(super)) return false;
  const MatchType* right = AsMatchType(context, super);
  const MatchType* left = right != nullptr ? AsMatchType(context, sub) : nullptr;
  if (left == nullptr || !IsEquivalent(context, left->scrutinee, right->scrutinee)) return false;
  return std::ranges::equal(left->cases, right->cases,
                            [&](Type a, Type b) { return CaseConforms(context, a, b); });
}

}  // namespace compat::typing
