#include "checker/commands/why.h"

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "apimodel/printer/printer.h"
#include "peers/mima_differences.h"
#include "peers/symbol_search.h"
#include "report/printable.h"
#include "support/text.h"
#include "surface/access.h"
#include "surface/leak_wording.h"
#include "surface/reach.h"

namespace compat {
namespace {

constexpr std::string_view kIsExcluded =
    "An excluded annotation or an internal package takes it out of the API.";

std::string ClientsCan(std::vector<std::string_view> deeds) {
  if (deeds.empty()) return "";
  const std::string_view last = deeds.back();
  deeds.pop_back();
  return Concat("Clients can ", Join(deeds, ", "), deeds.empty() ? "" : " and ", last, '.');
}

std::string WhatClientsCanDo(ClassUses uses) {
  constexpr std::array<std::pair<ClassUse, std::string_view>, 5> kDeeds = {{
      {ClassUse::kName, "name it"},
      {ClassUse::kSelect, "use its members"},
      {ClassUse::kInstantiate, "create it"},
      {ClassUse::kExtend, "extend it"},
      {ClassUse::kLambda, "implement it with a function literal"},
  }};
  std::vector<std::string_view> deeds;
  for (const auto& [use, deed] : kDeeds) {
    if (uses.Has(use)) deeds.push_back(deed);
  }
  if (uses.Has(ClassUse::kInherit) && !uses.HasAny({ClassUse::kExtend, ClassUse::kLambda})) {
    deeds.emplace_back("inherit from it through a subclass");
  }
  if (deeds.empty() && uses.Has(ClassUse::kPass)) deeds.emplace_back("pass values as it");
  if (deeds.empty() && uses.Has(ClassUse::kImplicitScope)) deeds.emplace_back("use its implicits");
  if (deeds.empty() && !uses.empty()) deeds.emplace_back("have inlined code that links to it");
  return ClientsCan(std::move(deeds));
}

std::string WhyNotExtensible(const ClassDef& cls, ClassUses uses) {
  if (cls.IsObject() || !uses.Has(ClassUse::kName) || uses.Has(ClassUse::kInherit)) return "";
  if (cls.Is(Modifier::kFinal)) return "It is final, so no client extends it.";
  if (cls.modifiers.HasAny({Modifier::kSealed, Modifier::kEnum})) {
    return "It is sealed and has no open descendant, so no client extends it.";
  }
  return "Its constructors are hidden, so no client extends it.";
}

class Explainer {
 public:
  Explainer(TypeSystem& types, const Exclusions& exclusions)
      : universe_(types.universe()), types_(types), reach_(universe_, exclusions) {}

  Explanation Explain(const FoundSymbol& found) {
    Explanation explanation =
        found.member ? OfMember(*found.site, found.member) : OfClass(*found.site);
    for (const std::string_view difference : DifferencesFromMima(found, reach_, types_)) {
      explanation.reasons.emplace_back(difference);
    }
    std::erase(explanation.reasons, "");
    return explanation;
  }

 private:
  Explanation OfClass(const ClassDef& cls) const {
    const ClassUses uses = reach_.UsesOf(cls);
    Explanation explanation{Print(universe_, cls), !uses.empty(), {}};
    if (reach_.IsExcluded(cls)) {
      explanation.reasons = {std::string(kIsExcluded)};
    } else if (uses.empty()) {
      explanation.reasons = {WhyUnreached(cls)};
    } else {
      explanation.reasons = {reach_.HowItLeaks(cls), WhatClientsCanDo(uses),
                             WhyNotExtensible(cls, uses)};
    }
    return explanation;
  }

  Explanation OfMember(const ClassDef& site, OwnedMember member) {
    const EnumSet<MemberUse> uses = reach_.UsesOf(site, member, types_);
    Explanation explanation{Print(universe_, *member.owner, *member.member), !uses.empty(), {}};
    std::vector<std::string>& reasons = explanation.reasons;
    if (member.owner != &site) {
      reasons.push_back(Concat("It is inherited from ", SymbolOf(member.owner->name), '.'));
    }
    if (uses.empty()) {
      reasons.push_back(WhyUnreached(site, member));
      return explanation;
    }
    reasons.push_back(reach_.HowItLeaks(member));
    std::vector<std::string_view> deeds;
    if (uses.Has(MemberUse::kCall)) {
      deeds.emplace_back(member->access.kind == Access::Kind::kProtected ? "use it in a subclass"
                                                                         : "use it");
    }
    if (uses.Has(MemberUse::kOverride)) {
      deeds.emplace_back(member->Is(Modifier::kAbstract) ? "implement it" : "override it");
    }
    if (uses.Has(MemberUse::kInlined)) deeds.emplace_back("have inlined code that links to it");
    reasons.push_back(ClientsCan(std::move(deeds)));
    return explanation;
  }

  std::string WhyUnreached(const ClassDef& cls) const {
    return Concat(WhatHides(universe_, cls),
                  ", and no signature, parent, alias or inline body of the API hands it out.");
  }

  std::string WhyUnreached(const ClassDef& site, OwnedMember member) const {
    if (reach_.IsExcluded(site) || reach_.IsExcluded(member)) return std::string(kIsExcluded);
    const ClassUses uses = reach_.UsesOf(site);
    if (uses.empty()) return WhyUnreached(site);
    if (member->Is(Modifier::kInlineAccessor)) return "No inline body of the API calls it.";
    const std::string access = SpellAccess(member->access, member.owner->language);
    if (member->access.kind == Access::Kind::kPrivate) {
      return Concat("It is ", access, ", and no inline body of the API links to it.");
    }
    const Name owner = site.name.name();
    if (member->IsConstructor()) return Concat("No client can create or extend ", owner, '.');
    if (member->access.kind == Access::Kind::kProtected) {
      return Concat("It is ", access, ", and no client can extend ", owner, '.');
    }
    return Concat(WhatHides(universe_, site), ", and clients never get hold of it.");
  }

  const Universe& universe_;
  TypeSystem& types_;
  const Reach reach_;
};

}  // namespace

std::vector<Explanation> ExplainSymbol(const Universe& universe, const Exclusions& exclusions,
                                       std::string_view symbol) {
  TypeSystem types(universe);
  Explainer explainer(types, exclusions);
  std::vector<Explanation> explanations;
  for (const FoundSymbol& found : SearchSymbol(symbol, types)) {
    explanations.push_back(explainer.Explain(found));
  }
  return explanations;
}

std::string RenderWhy(std::span<const Explanation> explanations) {
  return Join(explanations, "\n", [](const Explanation& each) {
    return Concat(Printable(each.declaration), each.is_api ? "\n  is API.\n" : "\n  is not API.\n",
                  Join(each.reasons, "", [](const std::string& reason) {
                    return Concat("  ", Printable(reason), '\n');
                  }));
  });
}

}  // namespace compat
