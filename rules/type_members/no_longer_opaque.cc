#include <algorithm>

#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

bool OffersImplicits(const ClassDef* scope) {
  return scope != nullptr && std::ranges::any_of(scope->members, [](const Member& member) {
           return IsVisible(member) && (IsImplicit(member) || member.Is(Modifier::kExtension));
         });
}

void TypeLosesImplicitScope(const MemberPair& m, Evidence& evidence) {
  if (m.before().kind == Member::Kind::kAlias || m.after().kind != Member::Kind::kAlias) return;
  const ClassDef& owner = *m.old_member().owner;
  const ClassDef* companion =
      m.site().sides().before.universe.FindLibraryClass(owner.name.Object(m.before().name));
  const bool was_opaque = m.before().kind == Member::Kind::kOpaqueType;
  const bool had_implicits = OffersImplicits(companion) || (was_opaque && OffersImplicits(&owner));
  if (!had_implicits) return;
  evidence.Add({kSourceOnly,
                {Use::kImplicitSearch},
                "is now a plain alias, with no implicit scope of its own"});
}

}  // namespace

const Rule kNoLongerOpaque{
    .id = "no-longer-opaque",
    .levels = kSourceOnly,
    .summary = "An opaque type became a plain alias.",
    .effect =
        "The givens and extension methods that are defined beside it are no longer found without "
        "an import.",
    .remedy = "Keep it opaque, and reveal what it is with bounds.",
    .example =
        {
            .before = R"(object Units {
  opaque type Meters = Double
  def one: Meters = 1.0
  extension (length: Meters) def inFeet: Double = length * 3.28
})",
            .after = R"(object Units {
  type Meters = Double
  def one: Meters = 1.0
  extension (length: Meters) def inFeet: Double = length * 3.28
})",
            .remedied = R"(object Units {
  opaque type Meters <: Double = Double
  def one: Meters = 1.0
  extension (length: Meters) def inFeet: Double = length * 3.28
})",
            .client = "Units.one.inFeet",
        },
    .type_changed = TypeLosesImplicitScope,
};

}  // namespace compat
