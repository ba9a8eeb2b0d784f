#include "apimodel/visibility.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

bool IsDeprecated(const Declaration& declaration) {
  static const FullName in_scala = FullName::OfClass("scala.deprecated");
  static const FullName in_java = FullName::OfClass("java.lang.Deprecated");
  return declaration.FindAnnotation(in_scala) != nullptr ||
         declaration.FindAnnotation(in_java) != nullptr;
}

Verdict CompareDeprecation(const Declaration& before, const Declaration& after) {
  if (!IsDeprecated(after) || IsDeprecated(before)) return std::nullopt;
  return Objection{{}, "is now deprecated"};
}

Verdict ClassIsNowDeprecated(const ClassPair& c) {
  return CompareDeprecation(c.before(), c.NamedAfter());
}
Verdict MemberIsNowDeprecated(const MemberPair& m) {
  // What the compiler generates is deprecated with its source, and only by some compilers.
  return m.after().Is(Modifier::kSynthetic) || !IsVisible(m.after())
             ? std::nullopt
             : CompareDeprecation(m.before(), m.after());
}

}  // namespace

const DeclarationRule kNewlyDeprecated{
    .about =
        {
            .id = "newly-deprecated",
            .severity = Severity::kHazard,
            .summary = "A declaration is newly deprecated.",
            .effect = "Clients that use it get a warning, which fails builds that have -Werror.",
            .remedy = "Release the replacement first, and deprecate in a later release.",
            .example =
                {
                    .before = "object Text { def pad: Int = 1 }",
                    .after = R"(object Text {
  @deprecated("use padding", "1.1") def pad: Int = 1
  def padding: Int = 1
})",
                    .remedied = R"(object Text {
  def pad: Int = 1
  def padding: Int = 1
})",
                    .client = "Text.pad",
                },
        },
    .class_kept = ClassIsNowDeprecated,
    .term_changed = MemberIsNowDeprecated,
    .type_changed = MemberIsNowDeprecated,
};

}  // namespace compat
