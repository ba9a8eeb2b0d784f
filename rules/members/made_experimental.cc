#include "apimodel/annotations.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

bool BecameExperimental(const Declaration& before, const Declaration& after) {
  static const FullName experimental = FullName::OfClass("scala.annotation.experimental");
  return GainedAnnotation(before, after, experimental);
}

void ClassIsNowExperimental(const ClassPair& c, Evidence& evidence) {
  if (BecameExperimental(c.before(), c.NamedAfter()))
    evidence.Add({kTastyAndSource, {Use::kName}, "is now @experimental"});
}

void MemberIsNowExperimental(const MemberPair& m, Evidence& evidence) {
  if (BecameExperimental(m.before(), m.after()))
    evidence.Add({kTastyAndSource, {PlainUseOf(m)}, "is now @experimental"});
}

}  // namespace

const Rule kMadeExperimental{
    .id = "made-experimental",
    .levels = kTastyAndSource,
    .summary = "A declaration became @experimental.",
    .effect = "Only experimental code may use it now.",
    .remedy = "Keep it stable, and mark only what is new as experimental.",
    .example =
        {
            .before = "object Fibers { def start(): Int = 1 }",
            .after = "object Fibers { @annotation.experimental def start(): Int = 1 }",
            .remedied = R"(object Fibers {
  def start(): Int = 1
  @annotation.experimental def startScoped(): Int = 1
})",
            .client = "Fibers.start()",
            .scala = "3.7",
        },
    .class_kept = ClassIsNowExperimental,
    .term_changed = MemberIsNowExperimental,
    .type_changed = MemberIsNowExperimental,
};

}  // namespace compat
