#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

// Scala overrides no concrete var, but to Java its accessors are plain methods.
void AccessorsAreNowFinal(const MemberPair& m, Evidence& evidence) {
  if (m.before().kind != Member::Kind::kVar || !m.Gained(Modifier::kFinal) ||
      m.old_member().owner->language == Language::kJava) {
    return;
  }
  if (m.site().ClientsCan(ClassUse::kInherit) && m.ClientsCan(MemberUse::kCall) &&
      !m.ClientsCan(MemberUse::kOverride)) {
    evidence.Add(
        {kBinaryOnly, {Use::kJavaCall}, "is now final, so Java cannot override its accessors"});
  }
}

}  // namespace

const Rule kVarMadeFinal{
    .id = "var-made-final",
    .severity = Severity::kHazard,
    .levels = kBinaryOnly,
    .summary = "A var of a class that clients can extend became final.",
    .effect =
        "Scala clients are unaffected. Java subclasses that override its getter or setter no "
        "longer load or compile.",
    .remedy = "Leave out `final` if Java code extends the class.",
    .example =
        {
            .before = "class Meter { var total: Int = 0 }",
            .after = "class Meter { final var total: Int = 0 }",
            .remedied = "class Meter { var total: Int = 1 }",
            .client = "new Meter().total = 2",
        },
    .term_changed = AccessorsAreNowFinal,
};

}  // namespace compat
