#include <algorithm>
#include <vector>

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/member_check.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

bool Creates(const ClassPair& c, Type method) {
  return static_cast<bool>(c.types().BaseType(OpenedSignature(method).result, c.after().name));
}

// A plain type alias gives its name to no term; an export does.
bool AliasCannotBeApplied(const ClassPair& c) {
  if (&c.NamedAfter() == &c.after() || c.NamedAfter().Is(Modifier::kExported)) return false;
  const Type term = Type::Of(TermRef{SelfOf(c.before().name.owner()), c.before().name.name()});
  return !c.types().Resolve(term);
}

bool GainedFirstApply(const ClassDef* old_companion, const ClassDef& companion,
                      const ClassPair& c) {
  static const Name apply("apply");
  if (old_companion == nullptr) return !c.types().Terms(companion, apply).empty();
  if (!c.old_types().Declared(*old_companion, apply).empty()) return false;
  const bool may_have_gained =
      !c.types().Declared(companion, apply).empty() ||
      c.workspace().ancestors.InheritsDifferently(*old_companion, companion);
  return may_have_gained && !c.types().Terms(companion, apply).empty() &&
         c.old_types().Terms(*old_companion, apply).empty();
}

bool ApplyHidesConstructor(const ClassPair& c) {
  const ClassDef* old_companion =
      c.sides().before.universe.FindLibraryClass(c.before().name.Companion());
  const ClassDef* companion = c.sides().after.universe.FindLibraryClass(c.after().name.Companion());
  if (companion == nullptr || companion == old_companion || c.before().Is(Modifier::kCase) ||
      !GainedFirstApply(old_companion, *companion, c)) {
    return false;
  }
  const std::vector<OwnedMember> applies = c.types().Terms(*companion, Name("apply"));
  return std::ranges::any_of(c.before().members, [&](const Member& member) {
    const auto serves = [&](OwnedMember method) {
      const MemberPair pair(c, {&c.before(), &member}, method,
                            c.types().TypeIn(*companion, method));
      return IsVisible(*method.member) && SignatureSuitsSource(pair) && Creates(c, pair.NewType());
    };
    return member.IsConstructor() && VisibilityOf(member) == Visibility::kPublic &&
           std::ranges::none_of(applies, serves);
  });
}

void ClassNeedsNew(const ClassPair& c, Evidence& evidence) {
  if (c.before().language != Language::kScala3 || !c.ClientsCan(ClassUse::kInstantiate)) return;
  if (c.Moved() ? AliasCannotBeApplied(c) : ApplyHidesConstructor(c)) {
    evidence.Add(
        {kSourceOnly, {Use::kCreatorApplication}, "can no longer be created without `new`"});
  }
}

void ExportBecameAlias(const MemberPair& m, Evidence& evidence) {
  if (!m.Lost(Modifier::kExported) || m.after().kind != Member::Kind::kAlias) return;
  Type target = m.before().type;
  if (const auto* lambda = target.As<Lambda>())
    target = Substitute(lambda->body, lambda->binder, Open(target));
  const ClassDef* cls = m.site().old_types().ClassOf(target);
  const auto is_public_constructor = [](const Member& member) {
    return member.IsConstructor() && VisibilityOf(member) == Visibility::kPublic;
  };
  if (cls == nullptr || cls->Is(Modifier::kAbstract) ||
      std::ranges::none_of(cls->members, is_public_constructor))
    return;
  // An exported companion is a term, and is missed as one.
  if (m.site().old_types().Terms(m.site().before(), m.before().name).empty() &&
      m.types().Terms(m.NewSite(), m.before().name).empty()) {
    evidence.Add({kSourceOnly,
                  {Use::kCreatorApplication},
                  "can no longer be created without `new`",
                  "An export passes on the creator application; a type alias does not."});
  }
}

}  // namespace

const Rule kCreatorApplicationHidden{
    .id = "creator-application-hidden",
    .levels = kSourceOnly,
    .summary =
        "A companion gained its first `apply`, so the class can no longer be created without "
        "`new`.",
    .effect = "`C(...)` meant `new C(...)` only while the companion had no apply.",
    .remedy = "Also add an apply for each constructor.",
    .example =
        {
            .before = "final class Port(val number: Int)",
            .after = R"(final class Port(val number: Int)
object Port { def apply(text: String): Port = new Port(text.toInt) })",
            .remedied = R"(final class Port(val number: Int)
object Port {
  def apply(text: String): Port = new Port(text.toInt)
  def apply(number: Int): Port = new Port(number)
})",
            .client = "Port(80)",
        },
    .class_kept = ClassNeedsNew,
    .type_changed = ExportBecameAlias,
};

}  // namespace compat
