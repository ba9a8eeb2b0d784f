#include <algorithm>
#include <vector>

#include "apimodel/equality.h"
#include "apimodel/visibility.h"
#include "diff/declarations/alternatives.h"
#include "diff/declarations/named_arguments.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/member_check.h"
#include "support/text.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

// The usual way to add a parameter: the old overload stays, and hands its defaults to the new one.
bool OverloadTakesTheCalls(const MemberPair& m) {
  // Such a pair is itself an overload that is being tried.
  if (m.IsOnlyCalled()) return false;
  return m.types().trail().Seek([&] {
    return std::ranges::any_of(FindAlternatives(m), [&](const Alternative& other) {
      return VisibilityOf(*other.member.member) >= VisibilityOf(m.before()) &&
             SignatureSuitsSource(
                 MemberPair(m.site(), m.old_member(), other.member, other.type).OnlyCalled());
    });
  });
}

// A typed tree holds a call of `f$default$1`, whichever overload that now serves.
bool KeepsDefaultGetters(const MemberPair& m) {
  const auto holder = [&](TypeSystem& types, const ClassDef& cls) {
    return m.before().IsConstructor() ? types.FindClass(cls.name.Companion()) : &cls;
  };
  const ClassDef* before = holder(m.site().old_types(), m.site().before());
  const ClassDef* after = holder(m.types(), m.NewSite());
  if (before == nullptr || after == nullptr) return false;
  for (size_t position = 1; position <= CountTermParams(m.before().type); ++position) {
    const Name getter(Concat(m.before().name, "$default$", position));
    const std::vector<OwnedMember> olds = m.site().old_types().Terms(*before, getter);
    const std::vector<OwnedMember> news = m.types().Terms(*after, getter);
    if (!olds.empty() && (news.empty() || !SameApi(olds.front()->type, news.front()->type))) {
      return false;
    }
  }
  return true;
}

void DefaultIsGone(const MemberPair& m, Evidence& evidence) {
  for (const ParameterPair& each : m.Signature().TermParameters()) {
    if (!each.before.flags.Has(ParamFlag::kHasDefault) ||
        HasDefault(m.types(), m.new_member(), each.after, each.new_index))
      continue;
    Levels levels;
    levels.Set(Level::kSource, !OverloadTakesTheCalls(m));
    levels.Set(Level::kTasty, !KeepsDefaultGetters(m));
    evidence.Add({.levels = levels,
                  .uses = {Use::kOmittedDefault},
                  .what = Concat("lost the default of ", each.before.name),
                  .parameter = each.old_index});
  }
}

void DefaultGetterIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.origin.form == MemberOrigin::Form::kPlain && r.origin.term->Is(Modifier::kDefaultGetter) &&
      r.LostOnlyThisForm()) {
    evidence.Add(LinkFails(r, "lost a default argument", ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kDefaultRemoved{
    .id = "default-removed",
    .levels = kEveryLevel,
    .summary = "A parameter lost its default value.",
    .effect =
        "Calls that leave it out no longer compile, and compiled ones can fail with "
        "NoSuchMethodError.",
    .remedy = "Keep the default; its value is free to change.",
    .example =
        {
            .before = "object Http { def get(retries: Int = 1): Int = retries }",
            .after = "object Http { def get(retries: Int): Int = retries }",
            .remedied = "object Http { def get(retries: Int = 0): Int = retries }",
            .client = "Http.get()",
        },
    .term_changed = DefaultIsGone,
    .broken_reference = DefaultGetterIsGone,
};

}  // namespace compat
