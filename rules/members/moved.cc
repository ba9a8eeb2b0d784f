#include <vector>

#include "diff/declarations/alternatives.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void DefinitionMoved(const MemberPair& m, Evidence& evidence) {
  const std::vector<Alternative> found = FindInPackage(m);
  if (found.empty()) return;
  evidence.Add({kTastyAndSource, EveryUseOf(m),
                Concat("moved from ", m.old_member().owner->name.name(), " to ",
                       found.front().member.owner->name.name())});
}

}  // namespace

const Rule kMemberMoved{
    .id = "member-moved",
    .levels = kEveryLevel,
    .summary = "A top-level definition moved to another file, or to or from the package object.",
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
    .term_lost = DefinitionMoved,
    .type_lost = DefinitionMoved,
};

}  // namespace compat
