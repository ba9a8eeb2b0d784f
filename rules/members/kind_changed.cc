#include <algorithm>
#include <vector>

#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/opened_signature.h"
#include "typing/client/single_method.h"

namespace compat {
namespace {

std::string_view KindWord(const Member& term) {
  if (term.kind == Member::Kind::kVar) return "a var";
  if (term.kind == Member::Kind::kObject) return "an object";
  if (term.kind != Member::Kind::kVal) return "a def";
  return term.Is(Modifier::kLazy) ? "a lazy val" : "a val";
}

enum class Stability : uint8_t {
  kNone,
  kIdentifier,  // It can be a pattern, or be imported from.
  kPath,        // It can also be the prefix of a type.
};

Stability StabilityOf(OwnedMember term, Language client) {
  const bool is_stable = term->kind == Member::Kind::kVal || term->kind == Member::Kind::kObject ||
                         (term->Is(Modifier::kStable) && !term->type.Is<Method>());
  if (!is_stable) return Stability::kNone;
  // Scala 3 does not trust the type of a lazy val that could be overridden.
  const bool is_distrusted = client == Language::kScala3 && term->kind == Member::Kind::kVal &&
                             term->Is(Modifier::kLazy) && !term->Is(Modifier::kFinal) &&
                             !term.owner->Is(Modifier::kFinal);
  return is_distrusted ? Stability::kIdentifier : Stability::kPath;
}

Name SetterName(const Member& term) { return Name(Concat(term.name, "_=")); }

bool LosesAssignment(const MemberPair& m) {
  if (m.before().kind != Member::Kind::kVar || m.after().kind == Member::Kind::kVar) return false;
  const std::vector<OwnedMember> setters =
      m.types().Terms(*m.new_member().owner, SetterName(m.before()));
  return std::ranges::none_of(setters, [&](OwnedMember setter) {
    const auto* method = setter->type.As<Method>();
    return VisibilityOf(*setter.member) >= VisibilityOf(m.before()) && method != nullptr &&
           method->params.size() == 1 &&
           m.types().IsSubtype(m.OldType(), method->params.front().type);
  });
}

bool HadSetter(const MemberPair& m) {
  return !m.site().old_types().Terms(m.site().before(), SetterName(m.before())).empty();
}

// Anything overrides a def or an abstract var, and any val implements an abstract one.
bool RefusesOldOverrides(const MemberPair& m) {
  if (!m.ClientsCan(MemberUse::kOverride) || m.after().kind == Member::Kind::kDef) return false;
  if (m.after().kind == Member::Kind::kVar && m.after().Is(Modifier::kAbstract) && HadSetter(m)) {
    return false;
  }
  return m.before().kind != m.after().kind || !m.after().Is(Modifier::kAbstract);
}

bool NoLongerServesFunctionLiterals(const MemberPair& m) {
  return m.Lost(Modifier::kPrimary) && m.NewSite().language == Language::kScala2 &&
         CountTermParams(m.before().type) == 0 &&
         IsSingleMethodType(m.site().before(), m.site().old_types());
}

void KindOfTermChanged(const MemberPair& m, Evidence& evidence) {
  if (NoLongerServesFunctionLiterals(m)) {
    return evidence.Add({kSourceOnly,
                         {Use::kFunctionLiteral},
                         "is no longer primary, as function literals need it to be"});
  }
  const std::string_view was = KindWord(m.before());
  const std::string_view is = KindWord(m.after());
  const auto add = [&](Use use, std::string_view if_kind_is_kept) {
    evidence.Add({kTastyAndSource,
                  {use},
                  was == is ? Concat(if_kind_is_kept) : Concat("is now ", is, ", not ", was)});
  };
  const Language client = m.new_member().owner->language;
  if (StabilityOf(m.new_member(), client) < StabilityOf(m.old_member(), client))
    add(Use::kStablePath, "is no longer a stable path");
  if (LosesAssignment(m)) {
    add(Use::kAssign, "can no longer be assigned");
  } else if (m.before().kind == Member::Kind::kVar && m.after().kind != Member::Kind::kVar) {
    // Source finds the setter, but an assignment in TASTy names the var itself.
    evidence.Add({kTastyOnly, {Use::kAssign}, "is now a getter and a setter, not a var"});
  }
  if (was != is && RefusesOldOverrides(m)) add(Use::kOverride, "");
}

void AssignmentNoLongerLinks(const BrokenReference& r, Evidence& evidence) {
  if (r.StillResolves() && r.was.key().IsField() && r.now.Is(JvmFlag::kFinal) &&
      !r.was.Is(JvmFlag::kFinal)) {
    evidence.Add({kBinaryOnly, {Use::kAssign}, "is now final"});
  } else if (r.origin.form == MemberOrigin::Form::kPlain && r.origin.term->Is(Modifier::kSetter) &&
             r.LostOnlyThisForm()) {
    evidence.Add(LinkFails(r, "can no longer be assigned", ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kMemberKindChanged{
    .id = "member-kind-changed",
    .levels = kEveryLevel,
    .summary = "A member changed between def, val, lazy val and var.",
    .effect =
        "Clients can import from or match on only a val, assign only a var, and override a val "
        "only with a val.",
    .remedy = "Keep it as it was, and give the new def, val or var another name.",
    .example =
        {
            .before = "object Ports { val Http: Int = 80 }",
            .after = "object Ports { def Http: Int = 80 }",
            .remedied = R"(object Ports {
  val Http: Int = 80
  def currentHttp: Int = 80
})",
            .client = "val port: Ports.Http.type = Ports.Http",
        },
    .term_changed = KindOfTermChanged,
    .broken_reference = AssignmentNoLongerLinks,
};

}  // namespace compat
