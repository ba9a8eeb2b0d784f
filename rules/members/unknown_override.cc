#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

// Scala must say `override`, unless it implements something abstract. Java need not.
bool MayOverride(const MemberPair& m) {
  const Member& added = m.after();
  const ClassDef& owner = *m.new_member().owner;
  if (added.IsConstructor() || added.Is(Modifier::kSynthetic) || !IsVisible(added)) return false;
  if (added.Is(Modifier::kOverride)) return true;
  const bool could_be_overridden = m.site().ClientsCan(ClassUse::kInherit) && !owner.IsObject();
  return could_be_overridden &&
         (owner.language == Language::kJava ? added.kind == Member::Kind::kDef
                                            : m.site().before().Is(Modifier::kAbstract));
}

void NewMemberMayReplaceUnknownOne(const MemberPair& m, Evidence& evidence) {
  if (!MayOverride(m) || m.sides().after.reach.IsExcluded(m.new_member())) return;
  const auto [inherited, gaps] = m.sides().Weigh(
      [&] { return m.site().old_types().Terms(m.site().before(), m.after().name); });
  // None of the terms that are known is its counterpart, or it would not count as new.
  const Answer was_inherited(false, gaps);
  constexpr const char* kWhat = "may override a member of a class that was not found";
  evidence.AddIf(was_inherited, {kTastyAndSource, {Use::kCall}, kWhat});
  if (m.site().ClientsCan(ClassUse::kInherit))
    evidence.AddIf(was_inherited, {kEveryLevel, {Use::kOverride}, kWhat});
}

}  // namespace

const Rule kUnknownOverride{
    .id = "unknown-override",
    .levels = kEveryLevel,
    .summary = "A new member may override one of a parent that is not on the class path.",
    .effect =
        "It may be final, have another type or rename a parameter, which would break clients of "
        "the inherited member.",
    .remedy = "Give the dependency with --classpath, so that the two members can be compared.",
    .term_added = NewMemberMayReplaceUnknownOne,
};

}  // namespace compat
