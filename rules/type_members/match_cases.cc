#include "rules/type_members/match_cases.h"

#include <algorithm>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/equality.h"
#include "apimodel/substitution.h"
#include "rules/claims.h"

namespace compat {
namespace {

bool MentionsTypeNamed(Type type, Name name, absl::flat_hash_set<Type>& seen) {
  if (!seen.insert(type).second) return false;
  bool mentions = type.Is<TypeRef>() && type.As<TypeRef>()->name == name;
  ForEachChild(type,
               [&](Type part) { mentions = mentions || MentionsTypeNamed(part, name, seen); });
  return mentions;
}

// Which way values of a type pass between the library and its clients.
struct Flow {
  bool to_clients = false;
  bool from_clients = false;
};

Flow FlowOf(const ClassPair& site, Name type_name) {
  const Release& old = site.sides().before;
  const auto mentions = [&](Type type) {
    absl::flat_hash_set<Type> seen;
    return MentionsTypeNamed(type, type_name, seen);
  };
  Flow flow;
  for (const ClassDef* cls : old.universe.LibraryClasses()) {
    for (const Member& member : cls->members) {
      if (member.IsType() || member.Is(Modifier::kInline) ||
          !site.workspace().redefined.Affects(member) ||
          old.reach.UsesOf(*cls, {cls, &member}, old.types).empty()) {
        continue;
      }
      const Type type = site.OldMeaning(member.type);
      const auto* method = type.As<Method>();
      flow.to_clients |= mentions(method != nullptr ? method->result : type);
      flow.from_clients |= std::ranges::any_of(ParamsOf(type), mentions, &Param::type);
    }
  }
  return flow;
}

// What `[A] =>> A match { ... }` gives for the values of one case; no type if it is stuck.
Type Reduced(TypeSystem& types, Type alias, std::vector<Type> params, Type pattern) {
  const auto* lambda = alias.As<Lambda>();
  const Type body = lambda != nullptr ? lambda->body : alias;
  if (const auto* param = body.As<MatchType>()->scrutinee.As<ParamRef>())
    params.at(param->index) = pattern;
  const MatchType& match = *Substitute(body, BinderIdOf(alias), params).As<MatchType>();
  const Type reduced = types.Dealias(Type::Of(MatchType{match.bound, pattern, match.cases}));
  return reduced.Is<MatchType>() ? Type() : reduced;
}

const MatchType* MatchIn(Type alias) {
  const auto* lambda = alias.As<Lambda>();
  return (lambda != nullptr ? lambda->body : alias).As<MatchType>();
}

}  // namespace

void AddMiscastOfMatchCases(const MemberPair& m, Evidence& evidence) {
  if (MatchIn(m.before().type) == nullptr) return;
  const Type was = m.OldType();
  const Type is = m.NewType();
  if (MatchIn(was) == nullptr || MatchIn(is) == nullptr || SameApi(was, is) ||
      ParamsOf(was).size() != ParamsOf(is).size()) {
    return;
  }
  const Flow flow = FlowOf(m.site(), m.before().name);
  const std::vector<Type> params = Open(was);
  const auto miscast = m.sides().Weigh([&] {
    CastSearch search = m.sides().after.casts();
    Miscast worst = Miscast::kNever;
    for (const Type alias : {was, is}) {
      for (const Type written : MatchIn(alias)->cases) {
        const Type one_case = Substitute(written, BinderIdOf(alias), params);
        const Type pattern =
            Substitute(one_case.As<MatchCase>()->pattern, BinderIdOf(one_case), Open(one_case));
        const Type gave = Reduced(m.types(), was, params, pattern);
        const Type gives = Reduced(m.types(), is, params, pattern);
        if (!gave || !gives) continue;
        if (flow.to_clients) worst = std::max(worst, search.InValue(gives, gave));
        if (flow.from_clients) worst = std::max(worst, search.InValue(gave, gives));
      }
    }
    return worst;
  });
  AddMiscast(miscast, {.what = "gives another class in one of its cases"}, evidence);
}

}  // namespace compat
