#include <algorithm>
#include <string>
#include <vector>

#include "apimodel/equality.h"
#include "apimodel/substitution.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/type_members/match_cases.h"
#include "support/text.h"

namespace compat {
namespace {

Type AsBounds(Type type) { return type.Is<Bounds>() ? type : Type::Of(Bounds{type, type}); }

bool KeepsVariance(const Param& was, const Param& is) {
  return was.flags.empty() || was.flags == is.flags;
}

// An alias that takes more arguments than it did is judged on those that it took.
Type OnOldArguments(TypeSystem& types, Type was, Type is) {
  const auto* before = was.As<Lambda>();
  const auto* after = is.As<Lambda>();
  if (before == nullptr || after == nullptr || before->binder != after->binder) return is;
  const std::vector<Type> arguments = Open(was);
  const auto takes_more = [&](const Param& a, const Param& b) {
    return KeepsVariance(a, b) && types.IsSubtype(Substitute(a.type, before->binder, arguments),
                                                  Substitute(b.type, after->binder, arguments));
  };
  if (!std::ranges::equal(before->params, after->params, takes_more)) return is;
  return Type::Of(Lambda{before->binder, before->params, after->body});
}

// In Scala 3 an alias takes its variance from its right-hand side, which is compared anyway.
bool KeepsParameters(const MemberPair& m, Type was, Type is) {
  const bool involves_alias =
      m.before().kind == Member::Kind::kAlias || m.after().kind == Member::Kind::kAlias;
  const bool infers_variance =
      involves_alias && m.new_member().owner->language == Language::kScala3;
  const auto* before = was.As<Bounds>()->high.As<Lambda>();
  const auto* after = is.As<Bounds>()->high.As<Lambda>();
  if (involves_alias && (before == nullptr || after == nullptr)) return true;
  if (before == nullptr || after == nullptr) return before == after;
  return std::ranges::equal(before->params, after->params, [&](const Param& a, const Param& b) {
    return infers_variance || KeepsVariance(a, b);
  });
}

// Subtyping looks only at the cases, but the bound is all that is known until one is chosen.
bool KeepsBoundOfMatch(TypeSystem& types, Type was, Type is) {
  const auto* before = was.As<Lambda>();
  const auto* after = is.As<Lambda>();
  if (before != nullptr && after != nullptr && before->params.size() == after->params.size()) {
    const std::vector<Type> arguments = Open(was);
    return KeepsBoundOfMatch(types, Substitute(before->body, before->binder, arguments),
                             Substitute(after->body, after->binder, arguments));
  }
  return !was.Is<MatchType>() || !is.Is<MatchType>() ||
         types.IsSubtype(is.As<MatchType>()->bound, was.As<MatchType>()->bound);
}

std::string_view TypeKindWord(const Member& type) {
  if (type.kind == Member::Kind::kAlias) return "an alias";
  return type.kind == Member::Kind::kOpaqueType ? "opaque" : "abstract";
}

// A parent that is missing may declare this type, and members whose results callers cast to it.
Answer RetypesUnseenMembers(const MemberPair& m) {
  const ClassPair& site = m.site();
  return Answer(
      false, m.sides().Weigh([&] { return site.old_types().Linearization(site.before()); }).doubts);
}

void TypeMemberDiffers(const MemberPair& m, Evidence& evidence) {
  if (m.before().kind == m.after().kind && m.TypeUnchanged()) return;
  AddMiscastOfMatchCases(m, evidence);
  if (!KeepsBoundOfMatch(m.types(), m.OldType(), m.NewType())) {
    return evidence.Add({kTastyAndSource, {Use::kName}, "has a wider bound"});
  }
  const Type was = AsBounds(m.OldType());
  const Type is = AsBounds(OnOldArguments(m.types(), m.OldType(), m.NewType()));
  // Widening the bounds breaks users of the type. Narrowing them breaks subclasses that define it.
  const std::string what = m.before().kind != m.after().kind
                               ? Concat("is now ", TypeKindWord(m.after()))
                           : m.before().kind == Member::Kind::kAlias ? "stands for another type"
                                                                     : "has new bounds";
  const Answer is_within = evidence.Ask([&] {
    return SameApi(was, is) || (KeepsParameters(m, was, is) && m.types().IsSubtype(is, was));
  });
  evidence.AddIf(!is_within, {kTastyAndSource, {Use::kName}, what});
  if (!is_within.IsYes())
    evidence.AddIf(RetypesUnseenMembers(m), {kBinaryOnly, {Use::kCall}, what});
  if (m.before().kind != Member::Kind::kAbstractType || !m.ClientsCan(MemberUse::kOverride)) return;
  const Answer leaves_room = evidence.Ask([&] {
    return m.after().kind == Member::Kind::kAbstractType &&
           (SameApi(was, is) || m.types().IsSubtype(was, is));
  });
  evidence.AddIf(!leaves_room, {kTastyAndSource, {Use::kOverride}, what});
}

}  // namespace

const Rule kTypeMemberChanged{
    .id = "type-member-changed",
    .levels = kEveryLevel,
    .summary = "A type alias stands for another type, or the bounds of a type member changed.",
    .effect =
        "Code that relied on the old type no longer compiles, and every signature that mentions it "
        "changes with it.",
    .remedy = "Keep it, and add the new type under a new name.",
    .example =
        {
            .before = "object Users { type Id = Int }",
            .after = "object Users { type Id = String }",
            .remedied = R"(object Users {
  type Id = Int
  type Key = String
})",
            .client = "val id: Users.Id = 1",
        },
    .type_changed = TypeMemberDiffers,
};

}  // namespace compat
