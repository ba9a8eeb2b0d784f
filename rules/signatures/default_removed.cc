#include <algorithm>
#include <vector>

#include "apimodel/equality.h"
#include "apimodel/visibility.h"
#include "diff/declarations/alternatives.h"
#include "diff/declarations/generic_defaults.h"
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

// It only explains a break, so its doubts do not count.
bool OverloadWithOtherResultTakesTheCalls(const MemberPair& m) {
  if (m.IsOnlyCalled()) return false;
  const auto takes_them = [&](const Alternative& other) {
    const MemberPair called =
        MemberPair(m.site(), m.old_member(), other.member, other.type).OnlyCalled();
    const CallAlignment* call = called.Signature().call();
    return call != nullptr &&
           std::ranges::any_of(
               call->after.params,
               [](const Param& param) { return param.flags.Has(ParamFlag::kHasDefault); }) &&
           !m.types().IsSubtype(call->after.result, called.Signature().before().result);
  };
  return m.sides()
      .Weigh([&] { return std::ranges::any_of(FindAlternatives(m), takes_them); })
      .value;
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
    const bool is_handed_on = OverloadTakesTheCalls(m);
    Claim claim{.uses = {Use::kOmittedDefault},
                .what = Concat("lost the default of ", each.before.name),
                .parameter = each.old_index};
    claim.levels.Set(Level::kSource, !is_handed_on);
    claim.levels.Set(Level::kTasty, !KeepsDefaultGetters(m));
    if (!is_handed_on && OverloadWithOtherResultTakesTheCalls(m)) {
      claim.note = "Calls that leave it out now pick an overload with another result type.";
    }
    evidence.Add(claim);
    if (is_handed_on && m.ClientsCan(MemberUse::kOverride)) {
      claim.levels = kSourceOnly;
      claim.uses = {Use::kOverride};
      claim.note =
          "An override that repeats the default now clashes with the overload that has it.";
      evidence.Add(claim);
    }
  }
}

void GenericDefaultIsRetyped(const ClassPair& c, Evidence& evidence) {
  for (const RetypedDefault& each : FindRetypedDefaults(c)) {
    const Claim claim{.levels = kTastyAndSource,
                      .uses = {Use::kOmittedDefault},
                      .what = Concat("has a default of another type for ", each.name),
                      .note = "Calls that leave it out infer other type arguments.",
                      .parameter = each.parameter,
                      .subject = each.method};
    evidence.Add(claim);
    if (!each.still_links) continue;
    AddMiscast(c.sides().Weigh([&] { return c.sides().after.casts().InValue(each.is, each.was); }),
               claim, evidence);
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
    .summary =
        "A parameter lost its default value, or a generic one has a default of another type.",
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
    .class_reached = GenericDefaultIsRetyped,
    .term_changed = DefaultIsGone,
    .broken_reference = DefaultGetterIsGone,
};

}  // namespace compat
