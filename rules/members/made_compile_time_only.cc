#include "apimodel/annotations.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

// Scala 3 refuses only terms, and only those that are left after inlining.
bool BecameCompileTimeOnly(const Declaration& before, const Declaration& after, bool is_term,
                           Language language) {
  static const FullName annotation = FullName::OfClass("scala.annotation.compileTimeOnly");
  return GainedAnnotation(before, after, annotation) &&
         (is_term || language != Language::kScala3) &&
         !after.modifiers.HasAny({Modifier::kInline, Modifier::kMacro});
}

void ClassIsNowCompileTimeOnly(const ClassPair& c, Evidence& evidence) {
  if (BecameCompileTimeOnly(c.before(), c.NamedAfter(), c.before().IsObject(),
                            c.after().language)) {
    evidence.Add({kTastyAndSource, {Use::kName}, "is now @compileTimeOnly"});
  }
}

void MemberIsNowCompileTimeOnly(const MemberPair& m, Evidence& evidence) {
  if (BecameCompileTimeOnly(m.before(), m.after(), m.after().IsTerm(),
                            m.new_member().owner->language)) {
    evidence.Add({kTastyAndSource, {PlainUseOf(m)}, "is now @compileTimeOnly"});
  }
}

}  // namespace

const Rule kMadeCompileTimeOnly{
    .id = "made-compile-time-only",
    .levels = kTastyAndSource,
    .summary = "A declaration became @compileTimeOnly.",
    .effect = "Code that uses it no longer compiles, unless a macro removes the use.",
    .remedy = "Mark it @deprecated instead.",
    .example =
        {
            .before = "object Task { def value: Int = 1 }",
            .after = R"(object Task { @annotation.compileTimeOnly("use run") def value: Int = 1 })",
            .remedied = R"(object Task { @deprecated("use run", "1.1") def value: Int = 1 })",
            .client = "Task.value",
        },
    .class_kept = ClassIsNowCompileTimeOnly,
    .term_changed = MemberIsNowCompileTimeOnly,
    .type_changed = MemberIsNowCompileTimeOnly,
};

}  // namespace compat
