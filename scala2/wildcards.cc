#include "scala2/wildcards.h"

#include "absl/container/inlined_vector.h"
#include "apimodel/substitution.h"

namespace compat::scala2 {
namespace {

// Turns the first use of each bound type into a wildcard, if that use is an outermost argument.
class WildcardWriter {
 public:
  explicit WildcardWriter(const Existential& existential)
      : existential_(existential), is_used_(existential.params.size(), false) {}

  Type InBody(Type type) {
    if (const auto* both = type.As<AndType>()) {
      return Type::Of(AndType{InBody(both->left), InArguments(both->right)});
    }
    if (const auto* annotated = type.As<Annotated>()) {
      return Type::Of(Annotated{InBody(annotated->underlying), annotated->annotation});
    }
    if (const auto* refined = type.As<Refined>()) {
      return Type::Of(Refined{refined->binder, InBody(refined->parent), refined->refinements});
    }
    if (const auto* bounds = TakeBounds(type).As<Bounds>()) return bounds->high;
    return InArguments(type);
  }

 private:
  Type InArguments(Type type) {
    const auto* applied = type.As<Applied>();
    if (applied == nullptr) return type;
    absl::InlinedVector<Type, 4> arguments;
    for (const Type argument : applied->arguments) {
      const Type wildcard = TakeBounds(argument);
      arguments.push_back(wildcard ? wildcard : argument);
    }
    return Type::Of(Applied{applied->constructor, arguments});
  }

  Type TakeBounds(Type type) {
    const auto* use = type.As<ParamRef>();
    if (use == nullptr || use->binder != existential_.binder || is_used_[use->index]) return {};
    is_used_[use->index] = true;
    return existential_.params[use->index].type;
  }

  const Existential& existential_;
  absl::InlinedVector<bool, 8> is_used_;
};

bool MentionsBinder(Type type, BinderId binder) {
  bool found = false;
  Rewrite(type, [&](Type part) {
    const auto* use = part.As<ParamRef>();
    found |= use != nullptr && use->binder == binder;
    return found || !part.MentionsParams() ? part : Type();
  });
  return found;
}

}  // namespace

Type PreferWildcards(const Existential& existential) {
  const Type with_wildcards = WildcardWriter(existential).InBody(existential.body);
  return MentionsBinder(with_wildcards, existential.binder) ? Type::Of(existential)
                                                            : with_wildcards;
}

}  // namespace compat::scala2
