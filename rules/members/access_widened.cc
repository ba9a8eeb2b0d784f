#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void MemberIsMoreVisible(const MemberPair& m, Evidence& evidence) {
  if (!m.ClientsCan(MemberUse::kOverride) || VisibilityOf(m.before()) != Visibility::kProtected)
    return;
  // No package holds both the qualifier and a client, so its overrides had to be public already.
  if (m.before().access.is_qualified && m.old_member().owner->language != Language::kJava) return;
  const bool gains_qualifier = VisibilityOf(m.after()) == Visibility::kProtected &&
                               m.after().access.is_qualified && !m.before().access.is_qualified &&
                               m.new_member().owner->language != Language::kJava;
  if (!gains_qualifier && VisibilityOf(m.after()) != Visibility::kPublic) return;
  evidence.Add({kTastyAndSource,
                {Use::kOverride},
                Concat("is now ", SpellAccess(m.after().access, m.new_member().owner->language))});
}

}  // namespace

const Rule kMemberAccessWidened{
    .id = "member-access-widened",
    .levels = kTastyAndSource,
    .summary = "A protected member that clients can override is more visible.",
    .effect =
        "An override may not be less visible than what it overrides, so clients' protected "
        "overrides no longer compile.",
    .remedy = "Keep it protected, and add a public member that calls it.",
    .example =
        {
            .before = "class Parser { protected def reset(): Unit = () }",
            .after = "class Parser { def reset(): Unit = () }",
            .remedied = R"(class Parser {
  protected def reset(): Unit = ()
  def restart(): Unit = reset()
})",
            .client =
                R"(class Mine extends Parser { override protected def reset(): Unit = () }
new Mine)",
        },
    .term_changed = MemberIsMoreVisible,
    .type_changed = MemberIsMoreVisible,
};

}  // namespace compat
