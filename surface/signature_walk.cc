#include "surface/signature_walk.h"

#include "typing/client/single_method.h"

namespace compat {

void SignatureWalk::ExposeHeader(const ClassDef& cls) {
  const Leak leak{Leak::Route::kHeader, &cls};
  for (const Param& param : cls.type_params) Expose(param.type, TypePosition::kReceived, leak);
  for (const Type parent : cls.parents) {
    const auto* applied = parent.As<Applied>();
    if (applied == nullptr) continue;
    for (const Type argument : applied->arguments) Expose(argument, TypePosition::kReceived, leak);
  }
}

void SignatureWalk::ExposeMember(OwnedMember member) {
  using Route = Leak::Route;
  const auto expose = [&](Type type, TypePosition position, Route route) {
    Expose(type, position, {route, member.owner, member.member});
  };
  if (member->kind == Member::Kind::kAlias) {
    return expose(member->type, TypePosition::kSpelled, Route::kAlias);
  }
  if (member->IsType()) return expose(member->type, TypePosition::kReceived, Route::kBound);
  const auto* method = member->type.As<Method>();
  if (method == nullptr) return expose(member->type, TypePosition::kReceived, Route::kResult);
  for (const Param& param : method->params) {
    expose(param.type, TypePosition::kSupplied, Route::kParameter);
  }
  expose(method->result, TypePosition::kReceived, Route::kResult);
}

void SignatureWalk::Expose(Type type, TypePosition position, const Leak& leak) {
  if (!type || type.Is<ParamRef>() || type.Is<ClassParam>() ||
      !exposed_.insert({type, position}).second) {
    return;
  }
  const auto alike = [&](Type part) { Expose(part, position, leak); };
  const auto as_argument = [&](Type part) { ExposeArgument(part, position, leak); };
  type.Visit(Overloaded{
      [&](const TypeRef& ref) { ExposeReference(type, ref.prefix, position, leak); },
      [&](const TermRef& ref) { ExposeReference(type, ref.prefix, position, leak); },
      [&](const Annotated& annotated) { alike(annotated.underlying); },
      [&](const Applied& applied) {
        alike(applied.constructor);
        ForEachTypeIn(applied.arguments, as_argument);
      },
      [&](const Method& method) { ForEachTypeIn(method, as_argument); },
      [&](const Bounds& bounds) {
        if (position == TypePosition::kSpelled) return ForEachTypeIn(bounds, as_argument);
        ForEachTypeIn(bounds, alike);
      },
      [&](const auto& node) { ForEachTypeIn(node, alike); },
  });
}

// Values of a type argument may flow either way: `Hidden => Unit` hands one to the client.
void SignatureWalk::ExposeArgument(Type argument, TypePosition of_whole, const Leak& leak) {
  if (of_whole == TypePosition::kInlined) return Expose(argument, of_whole, leak);
  Expose(argument, TypePosition::kReceived, leak);
  if (of_whole == TypePosition::kSupplied) Expose(argument, of_whole, leak);
}

void SignatureWalk::ExposeReference(Type reference, Type prefix, TypePosition position,
                                    const Leak& leak) {
  const Referent referent = lookup_.Resolve(reference);
  if (referent.cls != nullptr) return ExposeClass(*referent.cls, position, leak);
  if (!referent.member) return;
  const bool is_alias = referent.member->kind == Member::Kind::kAlias;
  const bool widens = position == TypePosition::kSpelled && !is_alias;
  Expose(referent.member->type, widens ? TypePosition::kReceived : position, leak);
  if (is_alias || referent.member->IsTerm() || position == TypePosition::kInlined) return;
  // The object around an opaque or abstract type, and its companion, are in its implicit scope.
  const ClassDef* around = lookup_.ClassOf(prefix);
  const ClassDef* companion =
      types_.universe().FindLibraryClass(referent.member.owner->name.Object(referent.member->name));
  for (const ClassDef* scope : {around, companion}) {
    if (scope != nullptr && scope->IsObject()) {
      grants_.Grant(*scope, {ClassUse::kImplicitScope}, leak);
    }
  }
}

void SignatureWalk::ExposeClass(const ClassDef& cls, TypePosition position, const Leak& leak) {
  constexpr ClassUses kHeld = {ClassUse::kHold, ClassUse::kSelect};
  const bool is_named = grants_.map().Of(cls).uses.Has(ClassUse::kName);
  if (is_named && position != TypePosition::kInlined) return;
  switch (position) {
    case TypePosition::kReceived: return grants_.Grant(cls, kHeld, leak);
    case TypePosition::kSpelled: return grants_.Grant(cls, UsesOfSpelledClass(cls), leak);
    case TypePosition::kInlined: return grants_.Grant(cls, {ClassUse::kInlined}, leak);
    case TypePosition::kSupplied: break;
  }
  grants_.Grant(cls, {ClassUse::kPass}, leak);
  // The JVM refuses a lambda for an interface that is not public in bytecode.
  if (cls.language != Language::kJava && IsSingleMethodType(cls, types_)) {
    grants_.Grant(cls, kHeld | ClassUses{ClassUse::kLambda, ClassUse::kInherit}, leak);
  }
}

}  // namespace compat
