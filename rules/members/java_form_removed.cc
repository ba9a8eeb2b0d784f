#include "apimodel/annotations.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict JavaFormIsGone(const MemberPair& m) {
  static const FullName varargs = FullName::OfClass("scala.annotation.varargs");
  static const FullName as_static = FullName::OfClass("scala.annotation.static");
  if (GainedAnnotation(m.after(), m.before(), varargs)) {
    return Objection{{Level::kSource}, "is no longer @varargs"};
  }
  // A static method's callers find its forwarder; a field has none.
  if (m.before().kind != Member::Kind::kDef && GainedAnnotation(m.after(), m.before(), as_static)) {
    return Objection{{Level::kSource}, "is no longer @static"};
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kJavaFormRemoved{
    .about =
        {
            .id = "java-form-removed",
            .levels = kEveryLevel,
            .summary = "A member lost the form that it was given for Java: @varargs or @static.",
            .effect = "Java callers no longer link or compile.",
            .remedy = "Keep the annotation.",
            .example =
                {
                    .before =
                        "class Log { @annotation.varargs def info(parts: String*): Unit = () }",
                    .after = "class Log { def info(parts: String*): Unit = () }",
                    .remedied = "class Log { @annotation.varargs def info(parts: String*): Unit = "
                                "println(parts) }",
                    .client = R"(// Client.java
new Log().info("a", "b");)",
                },
        },
    .term_changed = JavaFormIsGone,
};

}  // namespace compat
