#include "diff/declarations/lost_implicits.h"

#include <algorithm>
#include <vector>

#include "apimodel/equality.h"
#include "apimodel/platform.h"
#include "apimodel/substitution.h"
#include "typing/client/extensions.h"
#include "typing/client/givens.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

constexpr Modifiers kFoundInScope = {Modifier::kImplicit, Modifier::kGiven, Modifier::kExtension};

// Whether it mentions the type, an ancestor of it, or a type parameter that may stand for it.
bool IsAbout(TypeSystem& types, Type searched, Type reference) {
  const Referent subject = types.Resolve(reference);
  const ClassDef* cls = types.ClassOf(reference);
  const auto is_ancestor = [&](const ClassDef* other) {
    return other != nullptr &&
           (other->parents.empty() || (cls != nullptr && types.DerivesFrom(*cls, other->name)));
  };
  bool found = false;
  Rewrite(searched, [&](Type part) {
    if (part.Is<FreeParam>()) found |= is_ancestor(types.ClassOf(part));
    if (part.MentionsParams() || (!part.Is<TypeRef>() && !part.Is<TermRef>())) return Type();
    const Referent referent = types.Resolve(part);
    found |= referent == subject || (is_ancestor(referent.cls) && !IsPlatform(referent.cls->name));
    return part;
  });
  return found;
}

bool OffersItsLike(const ClassPair& site, const ClassDef& holder, OwnedMember old_one,
                   Type old_type) {
  return std::ranges::any_of(
      PublicTermsOf(site.types(), holder, kFoundInScope), [&](OwnedMember term) {
        return term->name == old_one->name ||
               (IsImplicit(*old_one.member) && IsImplicit(*term.member) &&
                SameApi(old_type, site.NewMeaning(site.types().TypeIn(holder, term))));
      });
}

bool IsLeftBehind(const ClassPair& site, Type reference, const ClassDef& holder,
                  OwnedMember member) {
  TypeSystem& old_types = site.old_types();
  TypeSystem& types = site.types();
  const Type searched = old_types.Expand(SearchedType(old_types, holder, member));
  if (!IsAbout(old_types, searched, reference)) return false;
  // What its holder no longer has is reported there.
  const ClassDef* kept = types.FindClass(holder.name);
  if (kept != nullptr && types.Terms(*kept, member->name).empty()) return false;

  const Type type = site.OldMeaning(old_types.TypeIn(holder, member));
  const Type search = site.OldMeaning(Type::Of(AndType{reference, searched}));
  const auto offers_it = [&](const ClassDef* other) {
    return OffersItsLike(site, *other, member, type);
  };
  if (std::ranges::any_of(OwnHoldersInScopeOf(types, search), offers_it)) return false;
  const OpenedSignature signature(type);
  return ReceiverOf(signature) || !IsSuppliedEverywhere(types, signature.result);
}

}  // namespace

OwnedMember FindImplicitLeftBehind(const ClassPair& site, Type reference) {
  const std::vector<const ClassDef*> kept =
      OwnHoldersInScopeOf(site.types(), site.OldMeaning(reference));
  for (const ClassDef* holder : OwnHoldersInScopeOf(site.old_types(), reference)) {
    if (std::ranges::count(kept, holder->name, &ClassDef::name) != 0) continue;
    for (const OwnedMember member : PublicTermsOf(site.old_types(), *holder, kFoundInScope)) {
      if (IsLeftBehind(site, reference, *holder, member)) return member;
    }
  }
  return {};
}

}  // namespace compat
