#include <algorithm>

#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "diff/declarations/alternatives.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/signatures/shape_claims.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

bool IsNowTopLevelObject(const MemberPair& m) {
  const FullName site = m.site().before().name;
  if (!site.IsPackageObject() || m.before().kind == Member::Kind::kVar ||
      m.before().type.Is<Method>()) {
    return false;
  }
  const ClassDef* object = m.types().FindClass(site.owner().Object(m.before().name));
  return object != nullptr && IsVisible(*object) && IsImplicit(*object) == IsImplicit(m.before()) &&
         m.types().IsSubtype(SelfOf(object->name), m.OldType());
}

void TermIsGone(const MemberPair& m, Evidence& evidence) {
  if (!FindInPackage(m).empty()) return;
  if (IsNowTopLevelObject(m)) {
    return evidence.Add({kTastyOnly, {Use::kCall}, "is now an object"});
  }
  const auto is_visible = [](OwnedMember term) { return IsVisible(*term.member); };
  const bool has_others =
      m.site().HasSuccessor() &&
      std::ranges::any_of(m.types().Terms(m.site().after(), m.before().name), is_visible);
  evidence.Add({kTastyAndSource, EveryUseOf(m), has_others ? "lost this overload" : "was removed"});
}

void ParameterCountChanged(const MemberPair& m, Evidence& evidence) {
  AddChangeOfShape(m, ShapeChange::Aspect::kParameterCount, evidence);
}

void TargetIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.LostPlainMember() && !r.subject.after && !r.IsHiddenFieldOfValueClass()) {
    evidence.Add(LinkFails(r, "was removed", r.origin.term ? "" : ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kMissingMember{
    .id = "missing-member",
    .levels = kEveryLevel,
    .summary = "A method, constructor or field is gone, or has more or fewer parameters.",
    .effect =
        "Code that uses it no longer compiles, and compiled code fails with NoSuchMethodError or "
        "NoSuchFieldError.",
    .remedy = "Keep the old signature, as a deprecated overload.",
    .example =
        {
            .before = "object Parser { def parse(text: String): Int = 1 }",
            .after = "object Parser { def parse(text: String, strict: Boolean = false): "
                     "Int = 1 }",
            .remedied = R"(object Parser {
  def parse(text: String, strict: Boolean): Int = 1
  @deprecated("pass strict", "1.1") def parse(text: String): Int = parse(text, false)
})",
            .client = R"(Parser.parse("a"))",
        },
    .term_lost = TermIsGone,
    .term_changed = ParameterCountChanged,
    .broken_reference = TargetIsGone,
};

}  // namespace compat
