#include <algorithm>

#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

// An alias can be overridden too, by the same alias.
bool ClientsCanRepeatAlias(const MemberPair& m) {
  return m.before().kind == Member::Kind::kAlias &&
         std::ranges::any_of(m.site().ExtensibleAtOrBelow(), [&](const Extensible& cls) {
           const OwnedMember nearest =
               m.site().old_types().TypeNamed(*cls.before, m.before().name).member;
           return !nearest || !nearest->Is(Modifier::kFinal);
         });
}

void MemberIsNowFinal(const MemberPair& m, Evidence& evidence) {
  if (!m.Gained(Modifier::kFinal) && !m.Gained(Modifier::kInline)) return;
  if (!m.ClientsCan(MemberUse::kOverride) && !ClientsCanRepeatAlias(m)) return;
  evidence.Add(
      {kTastyAndSource,
       {Use::kOverride},
       m.Gained(Modifier::kFinal) ? "is now final" : "is now inline, which bars plain overrides"});
}

void InheritedMethodIsNowFinal(const InheritedMethod& m, Evidence& evidence) {
  if (m.trouble == InheritedMethod::Trouble::kFinal)
    evidence.Add({kBinaryOnly, {Use::kOverride}, "is now final"});
}

}  // namespace

const Rule kMemberMadeFinal{
    .id = "member-made-final",
    .levels = kEveryLevel,
    .summary = "A member that clients can override became final, or inline.",
    .effect = "Clients that override it no longer load or compile.",
    .remedy = "Keep it overridable and mark it @deprecatedOverriding.",
    .example =
        {
            .before = "class Server { def port: Int = 80 }",
            .after = "class Server { final def port: Int = 80 }",
            .remedied =
                R"(class Server { @deprecatedOverriding("will be final", "1.1") def port: Int = 80 })",
            .client = R"(class Mine extends Server { override def port: Int = 8080 }
new Mine().port)",
        },
    .term_changed = MemberIsNowFinal,
    .type_changed = MemberIsNowFinal,
    .inherited_method = InheritedMethodIsNowFinal,
};

}  // namespace compat
