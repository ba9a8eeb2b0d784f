#include "typing/dealias.h"

#include <algorithm>
#include <vector>

#include "apimodel/type_builders.h"
#include "support/limits.h"
#include "typing/constant_ops.h"
#include "typing/match_types.h"
#include "typing/named_tuples.h"
#include "typing/resolution.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

// Whether a wildcard for this parameter means the same when it is put into the body.
bool PassesWildcardOn(const Lambda& lambda, uint32_t index) {
  const Type param = Type::Of(ParamRef{lambda.binder, index});
  const auto* body = lambda.body.As<Applied>();
  if (body == nullptr) return !Mentions(lambda.body, param);
  size_t uses = 0;
  for (const Type argument : body->arguments) {
    if (argument == param) {
      ++uses;
    } else if (Mentions(argument, param)) {
      return false;
    }
  }
  return uses <= 1 && !Mentions(body->constructor, param);
}

// A wildcard that cannot be passed on is bound by an Existential.
Type ApplyLambda(const Lambda& lambda, std::span<const Type> arguments) {
  if (std::ranges::none_of(arguments, &Type::Is<Bounds>)) {
    return Substitute(lambda.body, lambda.binder, arguments);
  }
  std::vector<Type> actual(arguments.begin(), arguments.end());
  std::vector<Param> unknowns;
  for (uint32_t i = 0; i < actual.size(); ++i) {
    if (!actual[i].Is<Bounds>() || PassesWildcardOn(lambda, i)) continue;
    unknowns.push_back({lambda.params[i].name, actual[i]});
    actual[i] = Type::Of(ParamRef{lambda.binder, static_cast<uint32_t>(unknowns.size() - 1)});
  }
  const Type body = Substitute(lambda.body, lambda.binder, actual);
  return unknowns.empty() ? body : Type::Of(Existential{lambda.binder, unknowns, body});
}

// The right-hand side of an alias or a lambda, with the arguments put in; otherwise no type.
Type UnfoldOnce(Context& context, Type type) {
  if (type.Is<TypeRef>()) {
    const Meaning meaning = MeaningOf(context, type);
    return meaning.kind == Meaning::Kind::kAlias ? meaning.info : Type();
  }
  const auto* applied = type.As<Applied>();
  if (applied == nullptr) return {};
  const auto* lambda = Dealias(context, applied->constructor).As<Lambda>();
  if (lambda == nullptr || lambda->params.size() != applied->arguments.size()) return {};
  return ApplyLambda(*lambda, applied->arguments);
}

// For a constructor that is no lambda.
Type SimplifyApplication(Context& context, Type type, const Applied& applied) {
  const Type constructor = Dealias(context, applied.constructor);
  if (constructor == Standard().nothing || constructor == Standard().any) return constructor;
  if (constructor.Is<AndType>() || constructor.Is<OrType>()) {
    return MapChildren(constructor, [&](Type side) { return Apply(side, applied.arguments); });
  }
  // TASTy repeats the class's arguments after an alias that a parent clause names.
  if (constructor.Is<Applied>() && NamedClass(context, constructor) != nullptr) return constructor;
  if (constructor != applied.constructor) {
    return Dealias(context, Apply(constructor, applied.arguments));
  }
  if (const Type fields = FieldsAsNamedTuple(context, applied)) return fields;
  const Type folded = FoldConstants(context, applied);
  return folded ? folded : type;
}

Type DealiasAnew(Context& context, Type type) {
  if (type.depth() > kMaxNesting) {
    context.trail.NoteBound();
    return type;
  }
  const Type unfolded = type.Is<MatchType>() ? type : UnfoldOnce(context, type);
  if (const auto* match = unfolded.As<MatchType>()) {
    if (const Type reduced = Reduce(context, *match)) return Dealias(context, reduced);
    return ConstructorOf(type).Is<Lambda>() ? unfolded : type;
  }
  if (unfolded) return Dealias(context, unfolded);
  const auto* applied = type.As<Applied>();
  return applied != nullptr ? SimplifyApplication(context, type, *applied) : type;
}

}  // namespace

Type Dealias(Context& context, Type type) {
  while (const auto* annotated = type.As<Annotated>()) type = annotated->underlying;
  const bool may_change = type.Is<TypeRef>() || type.Is<Applied>() || type.Is<MatchType>();
  if (!may_change || type == Standard().from_java_object) return type;
  return context.dealiased.Get(type, type, [&] { return DealiasAnew(context, type); });
}

Type UnfoldMatchAlias(Context& context, Type type) {
  const Type unfolded = UnfoldOnce(context, type);
  return unfolded.Is<MatchType>() ? unfolded : Type();
}

}  // namespace compat::typing
