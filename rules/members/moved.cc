#include <vector>

#include "diff/declarations/member_pair.h"
#include "diff/declarations/alternatives.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

Verdict DefinitionMoved(const MemberPair& m) {
  const std::vector<StandIn> found = FindInPackage(m);
  if (found.empty()) return std::nullopt;
  return Objection{kTastyAndSource,
                   Concat("moved from ", m.old_member().owner->name.name(), " to ",
                          found.front().member.owner->name.name()),
                   m.before().IsType() ? "MissingTypeMember" : "MissingTermMember"};
}

}  // namespace

const DeclarationRule kMemberMoved{
    .about =
        {
            .id = "member-moved",
            .levels = kEveryLevel,
            .summary =
                "A top-level definition moved to another file, or to or from the package object.",
            .effect = "Compiled clients look for it in the class that is named after its old file.",
            .remedy = "Leave top-level definitions in their file, and keep the name of that file.",
            .example =
                {
                    .before = R"(// Text.scala
def shout(text: String): String = text + "!")",
                    .after = R"(// Strings.scala
def shout(text: String): String = text + "!")",
                    .remedied = R"(// Text.scala
def shout(text: String): String = Strings.shout(text)
// Strings.scala
object Strings { def shout(text: String): String = text + "!" })",
                    .client = R"(shout("a"))",
                },
        },
    .term_lost = DefinitionMoved,
    .type_lost = DefinitionMoved,
};

}  // namespace compat
