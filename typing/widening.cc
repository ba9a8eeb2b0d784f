#include "typing/widening.h"

#include <array>
#include <vector>

#include "apimodel/type_builders.h"
#include "typing/dealias.h"
#include "typing/hierarchy.h"
#include "typing/known_names.h"
#include "typing/lattice.h"
#include "typing/resolution.h"

namespace compat::typing {
namespace {

Type TypeOfConstant(const Constant& constant) {
  const StandardTypes& types = Standard();
  switch (constant.kind) {
    case Constant::Kind::kUnit: return types.unit;
    case Constant::Kind::kNull: return types.null;
    case Constant::Kind::kBoolean: return types.boolean;
    case Constant::Kind::kByte: return types.byte;
    case Constant::Kind::kShort: return types.short_type;
    case Constant::Kind::kChar: return types.char_type;
    case Constant::Kind::kInt: return types.int_type;
    case Constant::Kind::kLong: return types.long_type;
    case Constant::Kind::kFloat: return types.float_type;
    case Constant::Kind::kDouble: return types.double_type;
    case Constant::Kind::kString: return types.string;
    case Constant::Kind::kClass: break;
  }
  return Apply(ClassRef(Known().java_class), std::array{constant.class_of});
}

Type TypeOfThis(Context& context, FullName owner) {
  const ClassDef* cls = RequireClass(context, owner);
  if (cls == nullptr) return {};
  const Type own = OwnType(owner, cls->type_params.size());
  return cls->self_type ? Intersection(own, cls->self_type) : own;
}

// The type of the value that a term stands for, which for `x: => T` is T.
Type ValueType(Type declared) {
  const auto* by_name = declared.As<ByName>();
  return by_name != nullptr ? by_name->underlying : declared;
}

// The Bounds of an abstract type or of a type parameter; otherwise no type.
Type DeclaredBounds(Context& context, Type type) {
  if (type.Is<TypeRef>()) {
    const Meaning meaning = MeaningOf(context, type);
    return meaning.kind == Meaning::Kind::kAbstractType ? meaning.info : Type();
  }
  if (const auto* free = type.As<FreeParam>()) {
    return IsSingleton(type) ? Type() : ParamOf(*free).type;
  }
  if (const auto* param = type.As<ClassParam>()) {
    const ClassDef* cls = RequireClass(context, param->owner);
    if (cls == nullptr) return {};
    if (param->index >= cls->type_params.size()) return Standard().unbounded;
    return cls->type_params[param->index].type;
  }
  return {};
}

Type ApplyBound(Type bound, const Applied& applied) {
  return bound ? Apply(bound, applied.arguments) : bound;
}

const ClassDef* ClassOfIntersection(Context& context, const AndType& both) {
  const ClassDef* left = ClassOf(context, both.left);
  const ClassDef* right = ClassOf(context, both.right);
  if (left == nullptr || right == nullptr) return nullptr;
  if (DerivesFrom(context, *left, right->name)) return left;
  return DerivesFrom(context, *right, left->name) ? right : nullptr;
}

const ClassDef* ClassOfUnion(Context& context, const OrType& either) {
  const ClassDef* left = ClassOf(context, either.left);
  const ClassDef* right = ClassOf(context, either.right);
  if (left == nullptr || right == nullptr) return nullptr;
  if (right->name == Known().null || DerivesFrom(context, *right, left->name)) return left;
  return left->name == Known().null || DerivesFrom(context, *left, right->name) ? right : nullptr;
}

}  // namespace

const ClassDef* NamedClass(Context& context, Type type) {
  const Type reference = ConstructorOf(type);
  if (!reference.Is<TypeRef>()) return nullptr;
  const Meaning meaning = MeaningOf(context, reference);
  return meaning.kind == Meaning::Kind::kClass ? meaning.referent.cls : nullptr;
}

const ClassDef* ClassOf(Context& context, Type type) {
  const Trail::Step step(context.trail);
  if (!step || !type) return nullptr;
  if (const auto* self = type.As<ThisType>()) return RequireClass(context, self->owner);
  type = Dealias(context, type);
  if (const ClassDef* cls = NamedClass(context, type)) return cls;
  if (const auto* both = type.As<AndType>()) return ClassOfIntersection(context, *both);
  if (const auto* either = type.As<OrType>()) return ClassOfUnion(context, *either);
  if (const auto* lambda = type.As<Lambda>()) {
    return ClassOf(context, Substitute(lambda->body, lambda->binder, Open(type)));
  }
  return ClassOf(context, UpperBound(context, type));
}

Type UpperBound(Context& context, Type type) {
  if (!type) return {};
  if (type == Standard().from_java_object) return Standard().object;
  if (const Type bounds = DeclaredBounds(context, type)) return HighOf(bounds);
  return type.Visit(Overloaded{
      [&](const ThisType& self) { return TypeOfThis(context, self.owner); },
      [&](const TermRef&) { return ValueType(MeaningOf(context, type).info); },
      [&](const FreeParam& free) { return ValueType(ParamOf(free).type); },
      [&](const Constant& constant) { return TypeOfConstant(constant); },
      [&](const TypeRef&) { return UnfoldMatchAlias(context, type); },
      [&](const Applied& applied) {
        if (const Type match = UnfoldMatchAlias(context, type)) return match;
        return ApplyBound(UpperBound(context, applied.constructor), applied);
      },
      [&](const Existential& some) { return Substitute(some.body, some.binder, Open(type)); },
      [](const Bounds& bounds) { return bounds.high; },
      [](const Refined& refined) { return refined.parent; },
      [](const MatchType& match) { return match.bound ? match.bound : Standard().any; },
      [](const SuperType& super) { return super.self; },
      [](const Flexible& flexible) { return flexible.underlying; },
      [](const auto&) { return Type(); },
  });
}

Type LowerBound(Context& context, Type type) {
  const Type low = LowOf(DeclaredBounds(context, ConstructorOf(type)));
  if (low == Standard().nothing) return {};
  const auto* applied = type.As<Applied>();
  return applied != nullptr ? ApplyBound(low, *applied) : low;
}

std::span<const Param> TypeParamsOf(Context& context, Type constructor) {
  const Trail::Step step(context.trail);
  if (!step || !constructor) return {};
  constructor = Dealias(context, constructor);
  if (const auto* lambda = constructor.As<Lambda>()) return lambda->params;
  if (const auto* both = constructor.As<AndType>()) return TypeParamsOf(context, both->left);
  if (constructor.Is<Applied>()) return {};
  if (const ClassDef* cls = NamedClass(context, constructor)) return cls->type_params;
  return TypeParamsOf(context, HighOf(DeclaredBounds(context, constructor)));
}

bool IsSingleton(Type type) {
  if (const auto* free = type.As<FreeParam>()) {
    return free->binder.Is<Refined>() || !ParamsOf(free->binder)[free->index].type.Is<Bounds>();
  }
  return type.Is<TermRef>() || type.Is<ThisType>() || type.Is<Constant>() ||
         type.Is<PackageRef>() || type.Is<SuperType>();
}

Type PrefixOf(Type type) {
  if (const auto* term = type.As<TermRef>()) return term->prefix;
  const auto* ref = ConstructorOf(type).As<TypeRef>();
  return ref != nullptr ? ref->prefix : Type();
}

Type ConstructorOf(Type type) {
  const auto* applied = type.As<Applied>();
  return applied != nullptr ? applied->constructor : type;
}

Type WithWildcards(Type reference, const ClassDef& cls) {
  return Apply(reference, std::vector<Type>(cls.type_params.size(), Standard().unbounded));
}

}  // namespace compat::typing
