#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/member_pair.h"
#include "diff/declarations/alternatives.h"
#include "rules/catalog.h"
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

Verdict TypeMemberIsGone(const MemberPair& m) {
  if (!FindInPackage(m).empty()) return std::nullopt;
  const ClassDef* cls = ClassInItsPlace(m);
  if (cls == nullptr) return Objection{kTastyAndSource, "was removed", "MissingTypeMember"};

  // Clients knew only its bounds, so a class within them suits their source.
  Objection objection{kTastyAndSource, "is now a class", "IncompatibleKindChange"};
  if (m.before().kind != Member::Kind::kAlias && !m.ClientsCan(MemberUse::kOverride) &&
      IsVisible(*cls)) {
    const Type exactly = Type::Of(Bounds{ClassRef(cls->name), ClassRef(cls->name)});
    objection.levels.Set(Level::kSource, KindOf(m.OldType()) != cls->type_params.size() ||
                                             !m.types().IsSubtype(exactly, m.OldType()));
  }
  return objection;
}

}  // namespace

const DeclarationRule kMissingTypeMember{
    .about =
        {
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
        },
    .type_lost = TypeMemberIsGone,
};

}  // namespace compat
