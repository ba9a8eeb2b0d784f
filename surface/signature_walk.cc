#include "surface/signature_walk.h"

#include <vector>

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "surface/value_classes.h"

namespace compat {
namespace {

using Route = LeakStep::Route;

// `type T = List[next.T]` gives a longer path each time that it is seen from its prefix.
constexpr int kMaxGenerations = 16;

// The same binder, whose parts speak of its parameters in a way that can be resolved.
Type WithPartsOpened(Type binder) {
  const std::vector<Type> params = Open(binder);
  return MapChildren(binder,
                     [&](Type part) { return Substitute(part, BinderIdOf(binder), params); });
}

// An alias of anything else is compared by what it stands for, wherever it is mentioned.
bool KeepsItsName(const Member& member) {
  if (member.kind != Member::Kind::kAlias) return member.kind != Member::Kind::kObject;
  const auto* lambda = member.type.As<Lambda>();
  return (lambda != nullptr ? lambda->body : member.type).Is<MatchType>();
}

// Where values of a type's arguments and parameters are. They may flow either way: `Hidden => Unit`
// hands one to the client.
TypePosition OfArguments(TypePosition whole) {
  const bool is_in_generated_code =
      whole == TypePosition::kInlined || whole == TypePosition::kDerived;
  return is_in_generated_code ? whole : TypePosition::kReceived;
}

}  // namespace

void SignatureWalk::ExposeHeader(const ClassDef& cls, const Leak* leak) {
  const Lead lead{Route::kHeader, {&cls}, leak};
  for (const Param& param : cls.type_params) Expose(param.type, TypePosition::kReceived, lead);
  for (const Type parent : cls.parents) {
    const auto* applied = parent.As<Applied>();
    if (applied == nullptr) continue;
    for (const Type argument : applied->arguments) Expose(argument, TypePosition::kReceived, lead);
  }
}

void SignatureWalk::ExposeMember(OwnedMember member, const Leak* leak) {
  const Lead lead{Route::kResult, {member.owner, member.member}, leak};
  if (member->kind == Member::Kind::kAlias) {
    return Expose(member->type, TypePosition::kSpelled, lead.By(Route::kAlias));
  }
  if (member->IsType())
    return Expose(member->type, TypePosition::kReceived, lead.By(Route::kBound));
  if (!member->type.Is<Method>()) return Expose(member->type, TypePosition::kReceived, lead);
  if (ExposeSignature(member->type, lead)) ExposeSignature(WithPartsOpened(member->type), lead);
}

bool SignatureWalk::ExposeSignature(Type type, const Lead& lead) {
  const Method& method = *type.As<Method>();
  bool is_dependent = false;
  for (const Param& param : method.params) {
    is_dependent |= Walk(param.type, TypePosition::kSupplied, lead.By(Route::kParameter));
  }
  Finish(lead.By(Route::kParameter));
  is_dependent |= Walk(method.result, TypePosition::kReceived, lead);
  Finish(lead);
  return is_dependent;
}

void SignatureWalk::Expose(Type type, TypePosition position, const Lead& lead) {
  Walk(type, position, lead);
  Finish(lead);
}

void SignatureWalk::Finish(const Lead& lead) {
  for (; !meanings_.empty(); meanings_.pop_front()) {
    generation_ = meanings_.front().generation;
    Walk(meanings_.front().type, meanings_.front().position, lead);
  }
  generation_ = 0;
}

bool SignatureWalk::Walk(Type type, TypePosition position, const Lead& lead) {
  if (!type || type.Is<ParamRef>() || type.Is<ClassParam>()) return false;
  if (const auto [known, is_new] = walked_.try_emplace({type, position}); !is_new) {
    return known->second;
  }
  if (!WalkParts(type, position, lead)) return false;
  walked_[{type, position}] = true;
  if (IsBinder(type)) Walk(WithPartsOpened(type), position, lead);
  return true;
}

bool SignatureWalk::WalkParts(Type type, TypePosition position, const Lead& lead) {
  bool is_dependent = false;
  const auto alike = [&](Type part) { is_dependent |= Walk(part, position, lead); };
  const auto as_argument = [&](Type part) {
    is_dependent |= Walk(part, OfArguments(position), lead);
    if (position == TypePosition::kSupplied) alike(part);
  };
  const auto follow = [&](const auto& reference) {
    is_dependent = WalkReference(type, reference.prefix, reference.name, position, lead);
  };
  type.Visit(Overloaded{
      [&](const TypeRef& reference) { follow(reference); },
      [&](const TermRef& reference) { follow(reference); },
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
      [](const FreeParam&) {},
      [&](const auto& node) { ForEachTypeIn(node, alike); },
  });
  return is_dependent;
}

bool SignatureWalk::WalkReference(Type reference, Type prefix, Name name, TypePosition position,
                                  const Lead& lead) {
  if (prefix.Is<Refined>()) return Walk(prefix, position, lead);  // A type lambda of Scala 2.
  if (prefix.MentionsParams()) return true;
  types_.TakeDoubts();
  const Referent referent = types_.Resolve(reference);
  if (referent.cls != nullptr) classes_.Grant(*referent.cls, position, lead);
  if (referent.member) FollowMember(reference, prefix, referent.member, position, lead);
  if (referent) return false;
  if (types_.TakeDoubts().hit_bound) FollowNamesakes(name, position, lead);
  if (prefix.Is<PackageRef>()) return false;

  // A member of a dependency's class, or of a refinement, can stand for anything in its prefix.
  if (!prefix.Is<TermRef>()) meanings_.push_back({prefix, OfArguments(position), generation_});
  for (const ClassDef* cls : ClassesOfValue(types_, prefix)) {
    const Referent of_half = reference.Is<TypeRef>() ? types_.TypeNamed(*cls, name) : Referent();
    if (of_half.cls != nullptr) classes_.Grant(*of_half.cls, position, lead);
    if (of_half.member) FollowMember(reference, prefix, of_half.member, position, lead);
  }
  if (const Type meaning = types_.Dealias(reference); meaning != reference) {
    if (generation_ < kMaxGenerations) meanings_.push_back({meaning, position, generation_ + 1});
  }
  return false;
}

void SignatureWalk::FollowMember(Type reference, Type prefix, OwnedMember member,
                                 TypePosition position, const Lead& lead) {
  if (!grants_.IsOwn(*member.owner)) return;
  const bool is_alias = member->kind == Member::Kind::kAlias;
  const TypePosition onward =
      position == TypePosition::kSpelled && !is_alias ? TypePosition::kReceived : position;
  meanings_.push_back({member->type, onward, 0});
  Mention(member, position, lead);

  // The prefix may fix what the declaration leaves open, or add a bound of its own.
  const bool is_own_prefix = prefix.Is<PackageRef>() || prefix == SelfOf(member.owner->name);
  if (!is_own_prefix && member->kind != Member::Kind::kObject) {
    if (generation_ < kMaxGenerations && --derived_types_left_ > 0) {
      const Type dealiased = types_.Dealias(reference);
      const Type seen = dealiased != reference ? dealiased : types_.UpperBound(reference);
      meanings_.push_back({seen, onward, generation_ + 1});
    } else {
      // All that it can stand for is among the members and arguments of the prefix.
      meanings_.push_back({prefix, OfArguments(position), generation_});
    }
  }
  if (is_alias || member->IsTerm() || position == TypePosition::kInlined) return;

  // The object around an opaque or abstract type, and its companion, are in its implicit scope.
  const FullName companion = member.owner->name.Object(member->name);
  for (const ClassDef* scope : {types_.ClassOf(prefix), types_.FindClass(companion)}) {
    if (scope != nullptr && scope->IsObject()) {
      grants_.Grant(*scope, {ClassUse::kImplicitScope}, lead);
    }
  }
}

// The name could not be resolved within the bounds, so it may mean anything that bears it.
void SignatureWalk::FollowNamesakes(Name name, TypePosition position, const Lead& lead) {
  if (!searched_.emplace(name, position).second) return;
  for (const ClassDef* cls : types_.universe().LibraryClasses()) {
    if (cls->name.name() == name) classes_.Grant(*cls, position, lead);
    for (const Member* member : types_.Declared(*cls, name)) {
      meanings_.push_back({member->type, position, 0});
      Mention({cls, member}, position, lead);
    }
  }
}

void SignatureWalk::Mention(OwnedMember member, TypePosition position, const Lead& lead) {
  if (member->access.kind == Access::Kind::kPublic && grants_.IsPublic(*member.owner)) return;
  if (position == TypePosition::kDerived && member->IsTerm()) return;
  const bool is_inlined = position == TypePosition::kInlined;
  if (is_inlined ? member->kind != Member::Kind::kOpaqueType : !KeepsItsName(*member.member))
    return;
  if (grants_.Grant(member, is_inlined ? MemberUse::kInlined : MemberUse::kMention, lead)) {
    grants_.Grant(*member.owner, {ClassUse::kMention}, lead);
  }
}

}  // namespace compat
