#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "diff/declarations/alternatives.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

const ClassDef* ClassInItsPlace(const MemberPair& m) {
  const ClassPair& site = m.site();
  if (site.before().name.IsPackageObject()) {
    if (const ClassDef* cls =
            m.types().FindClass(site.before().name.owner().Class(m.before().name))) {
      return cls;
    }
  }
  return site.HasSuccessor() ? m.types().TypeNamed(site.after(), m.before().name).cls : nullptr;
}

void TypeMemberIsGone(const MemberPair& m, Evidence& evidence) {
  if (!FindInPackage(m).empty()) return;
  const ClassDef* cls = ClassInItsPlace(m);
  if (cls == nullptr) return evidence.Add({kTastyAndSource, EveryUseOf(m), "was removed"});

  // Clients knew only its bounds, so a class within them suits their source.
  Claim claim{kTastyAndSource, EveryUseOf(m), "is now a class"};
  if (m.before().kind != Member::Kind::kAlias && !m.ClientsCan(MemberUse::kOverride) &&
      IsVisible(*cls)) {
    const Type exactly = Type::Of(Bounds{ClassRef(cls->name), ClassRef(cls->name)});
    claim.levels.Set(Level::kSource, KindOf(m.OldType()) != cls->type_params.size() ||
                                         !m.types().IsSubtype(exactly, m.OldType()));
  }
  if (m.before().kind == Member::Kind::kAlias && IsVisible(*cls)) {
    // The hidden class that it stood for has moved here, and is judged itself.
    claim.levels.Set(Level::kSource, !m.types().IsEquivalent(m.OldType(), ClassRef(cls->name)));
  }
  evidence.Add(claim);
}

}  // namespace

const Rule kMissingTypeMember{
    .id = "missing-type-member",
    .levels = kEveryLevel,
    .summary = "A type alias, an abstract type or an opaque type is gone.",
    .effect = "Clients that name it no longer compile.",
    .remedy = "Keep it as a deprecated alias.",
    .example =
        {
            .before = "object Time { type Millis = Long }",
            .after = "object Time { type Duration = Long }",
            .remedied = R"(object Time {
  type Duration = Long
  @deprecated("use Duration", "1.1") type Millis = Duration
})",
            .client = "val delay: Time.Millis = 1L",
        },
    .type_lost = TypeMemberIsGone,
};

}  // namespace compat
