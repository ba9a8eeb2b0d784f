#include "apimodel/visibility.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"
#include "support/text.h"
#include "typing/client/single_method.h"

namespace compat {
namespace {

// Scala 3 pays no heed to the qualifier.
bool IsNowOnlyForThis(const MemberPair& m) {
  return m.new_member().owner->language == Language::kScala2 &&
         VisibilityOf(m.before()) == Visibility::kProtected && !m.before().access.is_local &&
         VisibilityOf(m.after()) == Visibility::kProtected && m.after().access.is_local;
}

Verdict MemberIsLessVisible(const MemberPair& m) {
  const Visibility now = VisibilityOf(m.after());
  if (IsNowOnlyForThis(m)) return Objection{{Level::kSource}, "is now protected[this]"};
  if (now >= VisibilityOf(m.before())) return std::nullopt;
  Objection objection{kTastyAndSource, Concat("is now ", SpellAccess(m.after().access)),
                      "RestrictedVisibilityChange"};
  // Only subclasses call the constructor of an abstract class. Scala 3 still refuses a protected
  // one to an anonymous subclass inside an inline method, and Scala 2 to a function literal.
  if (now == Visibility::kProtected && m.before().IsConstructor() &&
      m.site().before().Is(Modifier::kAbstract)) {
    const bool served_literals = m.site().before().language == Language::kScala2 &&
                                 IsSingleMethodType(m.site().before(), m.site().old_types());
    if (m.NewSite().language != Language::kScala3 && !served_literals) return std::nullopt;
    objection.levels = {Level::kSource};
  }
  return objection;
}

}  // namespace

const DeclarationRule kMemberAccessNarrowed{
    .about =
        {
            .id = "member-access-narrowed",
            .levels = kEveryLevel,
            .summary = "A member is less visible.",
            .effect = "Clients that use it no longer compile.",
            .remedy = "Keep it visible and mark it @deprecated.",
            .example =
                {
                    .before = "object Pool { def drain(): Int = 0 }",
                    .after = "object Pool { private[lib] def drain(): Int = 0 }",
                    .remedied =
                        R"(object Pool { @deprecated("internal", "1.1") def drain(): Int = 0 })",
                    .client = "Pool.drain()",
                },
        },
    .term_changed = MemberIsLessVisible,
    .type_changed = MemberIsLessVisible,
};

}  // namespace compat
