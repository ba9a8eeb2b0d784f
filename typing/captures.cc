#include "typing/captures.h"

#include <algorithm>

#include "apimodel/type_builders.h"
#include "typing/base_types.h"
#include "typing/constant_ops.h"
#include "typing/dealias.h"
#include "typing/lattice.h"
#include "typing/subtyping.h"
#include "typing/tuples.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

class CaptureSearch {
 public:
  CaptureSearch(Context& context, std::vector<Type> unknowns, bool must_be_exact)
      : context_(context),
        unknowns_(std::move(unknowns)),
        found_(unknowns_.size()),
        must_be_exact_(must_be_exact) {}

  std::vector<Type> TakeFound() { return std::move(found_); }

  void Match(Type type, Type pattern) {
    const Trail::Step step(context_.trail);
    if (!step || !type || !MentionsUnknown(pattern)) return;
    pattern = Dealias(context_, pattern);
    if (const auto at = std::ranges::find(unknowns_, pattern); at != unknowns_.end()) {
      Type& found = found_[at - unknowns_.begin()];
      if (!found) found = type;
    } else if (const auto* applied = pattern.As<Applied>()) {
      MatchApplied(Dealias(context_, type), pattern, *applied);
    } else if (const auto* refined = pattern.As<Refined>()) {
      MatchRefined(type, *refined);
    } else if (const auto* both = pattern.As<AndType>()) {
      Match(type, both->left);
      Match(type, both->right);
    } else if (const auto* wildcard = pattern.As<Bounds>()) {
      Match(HighOf(type), wildcard->high);
      Match(LowOf(type), wildcard->low);
    } else if (const Type prefix = PrefixOf(pattern)) {
      Match(PrefixOf(Dealias(context_, type)), prefix);
    }
  }

 private:
  bool MentionsUnknown(Type pattern) const {
    return std::ranges::any_of(unknowns_, [&](Type unknown) { return Mentions(pattern, unknown); });
  }

  void MatchApplied(Type type, Type pattern, const Applied& applied) {
    if (IsSuccessor(applied)) {
      Match(Predecessor(context_, type), applied.arguments.front());
      return;
    }
    const ClassDef* cls = NamedClass(context_, pattern);
    const Type instance = cls != nullptr ? InstanceOfClass(type, *cls) : type;
    const auto* actual = instance.As<Applied>();
    if (actual == nullptr || actual->arguments.size() != applied.arguments.size()) return;
    Match(actual->constructor, applied.constructor);
    for (size_t i = 0; i < actual->arguments.size(); ++i) {
      const Type argument = actual->arguments[i];
      if (!argument.Is<Bounds>()) {
        Match(argument, applied.arguments[i]);
      } else if (cls != nullptr && i < cls->type_params.size()) {
        Match(Type::Of(TypeRef{instance, cls->type_params[i].name}), applied.arguments[i]);
      }
    }
  }

  Type InstanceOfClass(Type type, const ClassDef& cls) {
    if (must_be_exact_ && !IsSingleton(type) && !IsConcrete(type) && HasVariance(cls)) return {};
    if (const Type base = BaseType(context_, type, cls.name)) return base;
    return IsTupleClass(cls.name) ? AsTupleClass(type, cls) : Type();
  }

  // A subtype of an abstract type's bound could have other arguments.
  bool IsConcrete(Type type) {
    return NamedClass(context_, type) != nullptr || type.Is<AndType>() || type.Is<Refined>();
  }

  static bool HasVariance(const ClassDef& cls) {
    return std::ranges::any_of(cls.type_params, [](const Param& param) {
      return param.flags.HasAny({ParamFlag::kCovariant, ParamFlag::kContravariant});
    });
  }

  Type AsTupleClass(Type chain, const ClassDef& cls) {
    std::vector<Type> elements;
    while (elements.size() < cls.type_params.size()) {
      const Applied* cons = AsTupleCons(Dealias(context_, chain));
      if (cons == nullptr) return {};
      elements.push_back(cons->arguments[0]);
      chain = cons->arguments[1];
    }
    return Apply(ClassRef(cls.name), elements);
  }

  void MatchRefined(Type type, const Refined& refined) {
    Match(type, refined.parent);
    for (const Refinement& refinement : refined.refinements) {
      if (refinement.kind != Refinement::Kind::kAlias || refinement.type.MentionsParams()) continue;
      Match(Type::Of(TypeRef{type, refinement.name}), refinement.type);
    }
  }

  Context& context_;
  std::vector<Type> unknowns_;
  std::vector<Type> found_;
  bool must_be_exact_;
};

}  // namespace

std::vector<Type> InferCaptures(Context& context, Type type, Type binder, Type pattern,
                                bool must_be_exact) {
  std::vector<Type> unknowns = context.OpenFresh(binder);
  pattern = Substitute(pattern, BinderIdOf(binder), unknowns);
  CaptureSearch search(context, std::move(unknowns), must_be_exact);
  search.Match(type, pattern);
  return search.TakeFound();
}

bool ConformsToExistential(Context& context, Type sub, Type super) {
  const Existential& some = *super.As<Existential>();
  std::vector<Type> witnesses = InferCaptures(context, sub, super, some.body, false);
  for (size_t i = 0; i < witnesses.size(); ++i) {
    if (witnesses[i]) continue;
    const Type high = HighOf(some.params[i].type);
    witnesses[i] = high.MentionsParams() ? Standard().nothing : high;
  }
  for (size_t i = 0; i < witnesses.size(); ++i) {
    const Type bounds = Substitute(some.params[i].type, some.binder, witnesses);
    if (bounds != Standard().unbounded && !IsSubtype(context, witnesses[i], bounds)) return false;
  }
  return IsSubtype(context, sub, Substitute(some.body, some.binder, witnesses));
}

}  // namespace compat::typing
