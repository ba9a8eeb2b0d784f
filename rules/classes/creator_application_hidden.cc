#include <algorithm>
#include <vector>

#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

bool Creates(const ClassPair& c, Type method) {
  return static_cast<bool>(c.types().BaseType(OpenedSignature(method).result, c.after().name));
}

Verdict NeedsNew() { return Objection{{Level::kSource}, "can no longer be created without `new`"}; }

// A plain type alias gives its name to no term; an export does.
Verdict AliasCannotBeApplied(const ClassPair& c) {
  if (&c.NamedAfter() == &c.after() || c.NamedAfter().Is(Modifier::kExported)) return std::nullopt;
  const Type term = Type::Of(TermRef{SelfOf(c.before().name.owner()), c.before().name.name()});
  return c.types().Resolve(term) ? std::nullopt : NeedsNew();
}

Verdict ApplyHidesConstructor(const ClassPair& c) {
  if (c.before().language != Language::kScala3 || !c.ClientsCan(ClassUse::kInstantiate)) {
    return std::nullopt;
  }
  if (c.Moved()) return AliasCannotBeApplied(c);
  const ClassDef* old_companion =
      c.sides().before.universe.FindLibraryClass(c.before().name.Companion());
  const ClassDef* companion = c.sides().after.universe.FindLibraryClass(c.after().name.Companion());
  if (companion == nullptr || companion == old_companion || c.before().Is(Modifier::kCase)) {
    return std::nullopt;
  }
  static const Name apply("apply");
  if (old_companion != nullptr && !c.old_types().Declared(*old_companion, apply).empty()) {
    return std::nullopt;
  }
  const std::vector<OwnedMember> applies = c.types().Terms(*companion, apply);
  if (applies.empty() ||
      (old_companion != nullptr && !c.old_types().Terms(*old_companion, apply).empty())) {
    return std::nullopt;
  }

  for (const Member& member : c.before().members) {
    if (!member.IsConstructor() || VisibilityOf(member) != Visibility::kPublic) continue;
    const auto serves = [&](OwnedMember method) {
      const MemberPair pair(c, {&c.before(), &member}, method,
                            c.types().TypeIn(*companion, method));
      return IsVisible(*method.member) && !pair.Signature().Breaks(Level::kSource) &&
             Creates(c, pair.NewType());
    };
    if (std::ranges::none_of(applies, serves)) {
      return NeedsNew();
    }
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kCreatorApplicationHidden{
    .about =
        {
            .id = "creator-application-hidden",
            .levels = {Level::kSource},
            .summary = "A companion gained an `apply` that hides the constructor.",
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
        },
    .class_kept = ApplyHidesConstructor,
};

}  // namespace compat
