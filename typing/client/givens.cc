#include "typing/client/givens.h"

#include <algorithm>
#include <array>

#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "typing/client/extensions.h"
#include "typing/client/inference.h"

namespace compat {
namespace {

Type Provided(const OpenedSignature& signature) {
  static const Type function = ClassRef(FullName::OfClass("scala.Function1"));
  const Type input = WithoutByName(ReceiverOf(signature));
  return input ? Apply(function, std::array{input, signature.result}) : signature.result;
}

std::vector<Type> EvidenceOf(const OpenedSignature& signature) {
  std::vector<Type> evidence;
  for (size_t i = 0; i < signature.params.size(); ++i) {
    const Param& param = signature.params[i];
    if (IsContextual(ClauseOf(signature, i)) && !param.flags.Has(ParamFlag::kHasDefault)) {
      evidence.push_back(WithoutByName(param.type));
    }
  }
  return evidence;
}

bool ProvidesAllThat(TypeSystem& types, const Given& general, const Given& special) {
  return NeedsToProvide(types, general, ProvidedBy(special)).has_value();
}

// Whether the evidence that `strict` asks for would do for `lenient` too.
bool AsksAsMuch(TypeSystem& types, const Given& strict, const Given& lenient) {
  const auto needs = NeedsToProvide(types, lenient, ProvidedBy(strict));
  return needs &&
         std::ranges::equal(EvidenceOf(OpenedSignature(strict.type)), *needs,
                            [&](Type has, Type needed) { return types.IsSubtype(has, needed); });
}

// Scala 3 settles a draw for the one that needs no evidence, or else the more specific evidence.
bool WinsDraw(TypeSystem& types, const Given& one, const Given& other) {
  if (one.member.owner->language != Language::kScala3) return false;
  if (EvidenceOf(OpenedSignature(other.type)).empty()) return false;
  return EvidenceOf(OpenedSignature(one.type)).empty() ||
         (AsksAsMuch(types, one, other) && !AsksAsMuch(types, other, one));
}

// A point for being as specific, and one for being declared further down.
int PointsAgainst(TypeSystem& types, const Given& one, const Given& other) {
  return (ProvidesAllThat(types, other, one) ? 1 : 0) +
         (HasPriorityOver(types, *one.member.owner, *other.member.owner) ? 1 : 0);
}

bool Outranks(TypeSystem& types, const Given& one, const Given& other) {
  const int lead = PointsAgainst(types, one, other) - PointsAgainst(types, other, one);
  return lead > 0 || (lead == 0 && WinsDraw(types, one, other));
}

}  // namespace

std::vector<OwnedMember> PublicTermsOf(TypeSystem& types, const ClassDef& holder,
                                       Modifiers any_of) {
  std::vector<OwnedMember> found;
  for (const ClassDef* owner : types.Linearization(holder)) {
    for (const Member& member : owner->members) {
      if (!member.modifiers.HasAny(any_of) || VisibilityOf(member) != Visibility::kPublic) continue;
      const OwnedMember term{owner, &member};
      if (owner == &holder || std::ranges::count(types.Terms(holder, member.name), term) != 0) {
        found.push_back(term);
      }
    }
  }
  return found;
}

std::vector<Given> GivensOf(TypeSystem& types, const ClassDef& holder) {
  std::vector<Given> givens;
  for (const OwnedMember term :
       PublicTermsOf(types, holder, {Modifier::kImplicit, Modifier::kGiven})) {
    givens.push_back({term, types.TypeIn(holder, term)});
  }
  return givens;
}

Type ProvidedBy(const Given& given) { return Provided(OpenedSignature(given.type)); }

std::optional<std::vector<Type>> NeedsToProvide(TypeSystem& types, const Given& given,
                                                Type wanted) {
  Inference inference(types, given.type);
  inference.Learn(types.Expand(Provided(inference.unknown())), wanted);
  const OpenedSignature solved = inference.Solve();
  if (!types.IsSubtype(Provided(solved), wanted) || !ArgumentsAreWithinBounds(types, solved)) {
    return std::nullopt;
  }
  return EvidenceOf(solved);
}

bool HasPriorityOver(TypeSystem& types, const ClassDef& owner, const ClassDef& other) {
  if (&owner == &other) return false;
  if (types.DerivesFrom(owner, other.name)) return true;
  // Companions rank as their classes do.
  const ClassDef* cls = owner.IsObject() ? types.FindClass(owner.name.Companion()) : nullptr;
  return cls != nullptr && other.IsObject() && types.DerivesFrom(*cls, other.name.Companion());
}

bool OneOutranksTheRest(TypeSystem& types, std::span<const Given> eligible) {
  return std::ranges::any_of(eligible, [&](const Given& one) {
    return std::ranges::all_of(eligible, [&](const Given& other) {
      return one.member == other.member || Outranks(types, one, other);
    });
  });
}

}  // namespace compat
