#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

void TermIsNoLongerInline(const MemberPair& m, Evidence& evidence) {
  if (m.Lost(Modifier::kTransparent))
    return evidence.Add({kTastyAndSource, {Use::kConstant}, "is no longer transparent"});
  // The type of an inline val is its constant, and a Unit is of no use at compile time.
  if (!m.Lost(Modifier::kInline) || m.before().kind != Member::Kind::kDef ||
      m.types().IsSubtype(OpenedSignature(m.OldType()).result, Standard().unit))
    return;
  evidence.Add({kTastyAndSource, {Use::kConstant}, "is no longer inline"});
}

}  // namespace

const Rule kNoLongerInline{
    .id = "no-longer-inline",
    .levels = kTastyAndSource,
    .summary = "A method is no longer inline, or no longer transparent.",
    .effect =
        "Clients that need its value or its precise type at compile time no longer "
        "compile.",
    .remedy = "Keep it inline, and have it call a plain method for the rest.",
    .example =
        {
            .before = "object Flags { inline def debug: Boolean = false }",
            .after = "object Flags { def debug: Boolean = false }",
            .remedied = R"(object Flags {
  inline def debug: Boolean = false
  def debugAtRunTime: Boolean = sys.props.contains("debug")
})",
            .client = "scala.compiletime.requireConst(Flags.debug)",
        },
    .term_changed = TermIsNoLongerInline,
};

}  // namespace compat
