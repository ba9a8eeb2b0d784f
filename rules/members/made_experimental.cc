#include "apimodel/annotations.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict CompareExperimental(const Declaration& before, const Declaration& after) {
  static const FullName experimental = FullName::OfClass("scala.annotation.experimental");
  if (!GainedAnnotation(before, after, experimental)) return std::nullopt;
  return Objection{{Level::kSource}, "is now @experimental"};
}

Verdict ClassIsNowExperimental(const ClassPair& c) {
  return CompareExperimental(c.before(), c.NamedAfter());
}
Verdict MemberIsNowExperimental(const MemberPair& m) {
  return CompareExperimental(m.before(), m.after());
}

}  // namespace

const DeclarationRule kMadeExperimental{
    .about =
        {
            .id = "made-experimental",
            .levels = {Level::kSource},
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
        },
    .class_kept = ClassIsNowExperimental,
    .term_changed = MemberIsNowExperimental,
    .type_changed = MemberIsNowExperimental,
};

}  // namespace compat
