#include "apimodel/annotations.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

// Scala 3 refuses only terms, and only those that are left after inlining.
Verdict CompareCompileTimeOnly(const Declaration& before, const Declaration& after, bool is_term,
                               Language language) {
  static const FullName annotation = FullName::OfClass("scala.annotation.compileTimeOnly");
  if (!GainedAnnotation(before, after, annotation) || (!is_term && language == Language::kScala3) ||
      after.modifiers.HasAny({Modifier::kInline, Modifier::kMacro})) {
    return std::nullopt;
  }
  return Objection{kTastyAndSource, "is now @compileTimeOnly"};
}

Verdict ClassIsNowCompileTimeOnly(const ClassPair& c) {
  return CompareCompileTimeOnly(c.before(), c.NamedAfter(), c.before().IsObject(),
                                c.after().language);
}
Verdict MemberIsNowCompileTimeOnly(const MemberPair& m) {
  return CompareCompileTimeOnly(m.before(), m.after(), m.after().IsTerm(),
                                m.new_member().owner->language);
}

}  // namespace

const DeclarationRule kMadeCompileTimeOnly{
    .about =
        {
            .id = "made-compile-time-only",
            .levels = kTastyAndSource,
            .summary = "A declaration became @compileTimeOnly.",
            .effect = "Code that uses it no longer compiles, unless a macro removes the use.",
            .remedy = "Mark it @deprecated instead.",
            .example =
                {
                    .before = "object Task { def value: Int = 1 }",
                    .after =
                        R"(object Task { @annotation.compileTimeOnly("use run") def value: Int = 1 })",
                    .remedied =
                        R"(object Task { @deprecated("use run", "1.1") def value: Int = 1 })",
                    .client = "Task.value",
                },
        },
    .class_kept = ClassIsNowCompileTimeOnly,
    .term_changed = MemberIsNowCompileTimeOnly,
    .type_changed = MemberIsNowCompileTimeOnly,
};

}  // namespace compat
