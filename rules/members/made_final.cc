#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict MemberIsNowFinal(const MemberPair& m) {
  // An alias can be overridden too, by the same alias.
  const bool is_overridden =
      m.ClientsCan(MemberUse::kOverride) ||
      (m.before().kind == Member::Kind::kAlias && m.site().ClientsCan(ClassUse::kInherit));
  // In a class that became final itself, the word changes nothing more.
  if (!is_overridden || m.site().Gained(Modifier::kFinal)) return std::nullopt;
  if (m.Gained(Modifier::kFinal)) return Objection{kTastyAndSource, "is now final", "FinalMember"};
  if (m.Gained(Modifier::kInline)) {
    return Objection{kTastyAndSource, "is now inline, which bars plain overrides", "FinalMember"};
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kMemberMadeFinal{
    .about =
        {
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
        },
    .term_changed = MemberIsNowFinal,
    .type_changed = MemberIsNowFinal,
};

}  // namespace compat
