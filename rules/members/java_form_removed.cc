#include "apimodel/annotations.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void JavaFormIsGone(const MemberPair& m, Evidence& evidence) {
  static const FullName varargs = FullName::OfClass("scala.annotation.varargs");
  static const FullName as_static = FullName::OfClass("scala.annotation.static");
  if (GainedAnnotation(m.after(), m.before(), varargs)) {
    return evidence.Add({kSourceOnly, {Use::kJavaCall}, "is no longer @varargs"});
  }
  // A static method's callers find its forwarder; a field has none.
  if (m.before().kind != Member::Kind::kDef && GainedAnnotation(m.after(), m.before(), as_static)) {
    evidence.Add({kSourceOnly, {Use::kJavaCall}, "is no longer @static"});
  }
}

void CompiledJavaFormIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.origin.form == MemberOrigin::Form::kJavaForm && r.LostOnlyThisForm()) {
    evidence.Add(LinkFails(r, "lost the form that Java callers use", ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kJavaFormRemoved{
    .id = "java-form-removed",
    .levels = kEveryLevel,
    .summary = "A member lost the @varargs or @static that Java callers rely on.",
    .effect = "Java callers no longer link or compile.",
    .remedy = "Keep the annotation.",
    .example =
        {
            .before = "class Log { @annotation.varargs def info(parts: String*): Unit = () }",
            .after = "class Log { def info(parts: String*): Unit = () }",
            .remedied = "class Log { @annotation.varargs def info(parts: String*): Unit = "
                        "println(parts) }",
            .client = R"(// Client.java
new Log().info("a", "b");)",
        },
    .term_changed = JavaFormIsGone,
    .broken_reference = CompiledJavaFormIsGone,
};

}  // namespace compat
