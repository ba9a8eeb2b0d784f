#include "diff/declarations/hidden_extensions.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "absl/functional/function_ref.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "typing/client/conformance.h"
#include "typing/client/extensions.h"
#include "typing/client/specificity.h"

namespace compat {
namespace {

// From the type that an extension is declared for, to the values that changed; or to no type.
using PickReceiver = absl::FunctionRef<Type(Type)>;

std::vector<AddedMethod> PublicMembers(TypeSystem& types, Type receiver, Name name) {
  std::vector<AddedMethod> found;
  const ClassDef* cls = types.ClassOf(receiver);
  if (cls == nullptr) return found;
  for (const OwnedMember term : types.Terms(*cls, name)) {
    if (VisibilityOf(*term.member) != Visibility::kPublic) continue;
    found.push_back({term, types.AsSeenFrom(term->type, term.owner->name, receiver)});
  }
  return found;
}

bool HasArgumentList(Type type) {
  const auto* method = type.As<Method>();
  return method != nullptr &&
         std::ranges::count(method->clauses, Clause::Kind::kPlain, &Clause::kind) != 0;
}

bool TakesFirstArguments(TypeSystem& types, Type call, Type member) {
  return !HasArgumentList(call) || (HasArgumentList(member) && IsAsSpecific(types, call, member));
}

// What the member returns, if it takes all the arguments that were written for the extension.
std::optional<Type> ResultOfCall(const MemberPair& pair, OpenedSignature call, Type member) {
  std::optional<CallAlignment> aligned = AlignCall(pair, call, member);
  if (!aligned && !call.clauses.empty() && IsContextual(call.clauses.back())) {
    call.clauses = call.clauses.first(call.clauses.size() - 1);
    aligned = AlignCall(pair, call, member);
  }
  if (!aligned) return std::nullopt;
  for (size_t i = 0; i < aligned->origins.size(); ++i) {
    const std::optional<size_t> origin = aligned->origins[i];
    if (origin &&
        !TakesSameArguments(pair.types(), call.params[*origin].type, aligned->after.params[i].type,
                            /*keeps_function_type=*/false)) {
      return std::nullopt;
    }
  }
  return aligned->after.result;
}

bool IsHidden(const ClassPair& site, Type old_receiver, const AddedMethod& extension) {
  const Name name = extension.method->name;
  const auto took_the_calls = [&](const AddedMethod& member) {
    return TakesFirstArguments(site.old_types(), extension.type, member.type);
  };
  if (std::ranges::any_of(PublicMembers(site.old_types(), old_receiver, name), took_the_calls))
    return false;

  const Type type = site.OldMeaning(extension.type);
  const OpenedSignature call(type);
  bool is_taken = false;
  for (const auto& [member, member_type] :
       PublicMembers(site.types(), site.OldMeaning(old_receiver), name)) {
    const Type is = site.NewMeaning(member_type);
    const std::optional<Type> result =
        ResultOfCall(MemberPair(site, extension.method, member).OnlyCalled(), call, is);
    if (result && (call.result == Standard().unit || site.types().IsSubtype(*result, call.result)))
      return false;
    is_taken |= result || TakesFirstArguments(site.types(), type, is);
  }
  return is_taken;
}

// What a generic trait extends is known only on the objects that inherit it.
std::vector<const ClassDef*> HoldersOf(const ClassPair& site, OwnedMember adder) {
  if (adder.owner->type_params.empty()) return {adder.owner};
  return site.sides().old_subclasses.AtOrBelow(*adder.owner, site.old_types());
}

// If it is gone, that is the break.
bool IsStillOffered(const ClassPair& site, const ClassDef& holder, OwnedMember adder) {
  const ClassDef* kept = site.sides().after.universe.FindLibraryClass(holder.name);
  return kept != nullptr && !site.types().Terms(*kept, adder->name).empty() &&
         site.sides().before.reach.UsesOf(holder, adder, site.old_types()).Has(MemberUse::kCall);
}

OwnedMember FindHidden(const ClassPair& site, const ExtensionIndex& index, Name name,
                       PickReceiver pick) {
  TypeSystem& old_types = site.old_types();
  for (const OwnedMember adder : index.AddersOf(name)) {
    for (const ClassDef* holder : HoldersOf(site, adder)) {
      const Type receiver = pick(ReceiverOf(OpenedSignature(old_types.TypeIn(*holder, adder))));
      if (!receiver || !IsStillOffered(site, *holder, adder)) continue;
      for (const AddedMethod& extension :
           MethodsAddedBy(old_types, *holder, adder, receiver, name)) {
        if (IsHidden(site, receiver, extension)) return extension.method;
      }
    }
  }
  return {};
}

const ClassDef* ClassOfBound(TypeSystem& types, Type definition) {
  if (const auto* bounds = definition.As<Bounds>()) definition = bounds->high;
  const auto* lambda = definition.As<Lambda>();
  return types.ClassOf(
      lambda != nullptr ? Substitute(lambda->body, lambda->binder, Open(definition)) : definition);
}

}  // namespace

OwnedMember FindExtensionHiddenByTerm(const MemberPair& added, const ExtensionIndex& index) {
  if (VisibilityOf(added.after()) != Visibility::kPublic) return {};
  const ClassDef& cls = added.site().before();
  TypeSystem& types = added.site().old_types();
  return FindHidden(added.site(), index, added.after().name, [&](Type declared) {
    // A missing class is no subclass of the library's, and no extension is known to apply to it.
    return types.trail().Ignoring([&] {
      const ClassDef* extended = types.ClassOf(declared);
      if (extended == nullptr) return Type();
      if (types.DerivesFrom(*extended, cls.name)) return declared;
      if (!types.DerivesFrom(cls, extended->name)) return Type();
      return cls.IsObject() ? SelfOf(cls.name) : OwnType(cls.name, cls.type_params.size());
    });
  });
}

OwnedMember FindExtensionHiddenByBound(const MemberPair& type, const ExtensionIndex& index) {
  TypeSystem& old_types = type.site().old_types();
  const auto if_this_type = [&](Type declared) {
    const Type receiver = old_types.Dealias(declared);
    const Type head = receiver.Is<Applied>() ? receiver.As<Applied>()->constructor : receiver;
    return old_types.Resolve(head).member == type.old_member() ? receiver : Type();
  };
  const ClassDef* was = ClassOfBound(old_types, type.before().type);
  const ClassDef* is = ClassOfBound(type.types(), type.after().type);
  if (is == nullptr) return {};
  for (const ClassDef* shown : type.types().Linearization(*is)) {
    if (was != nullptr && old_types.DerivesFrom(*was, shown->name)) continue;
    for (const Member& member : shown->members) {
      if (const OwnedMember hidden = FindHidden(type.site(), index, member.name, if_this_type))
        return hidden;
    }
  }
  return {};
}

}  // namespace compat
