#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "apimodel/printer/printer.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "diff/declarations/inline_pair.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/inline/choices.h"
#include "support/text.h"

namespace compat {
namespace {

// The patterns and conditions that lead to a step.
std::vector<uint64_t> CasesAround(const Expansion& expansion, const ExpansionStep& step) {
  std::vector<uint64_t> outlines;
  for (const ExpansionStep* at = expansion.Around(step); at != nullptr;
       at = expansion.Around(*at)) {
    if (at->kind == InlineStep::Kind::kCase) outlines.push_back(at->outline);
  }
  return outlines;
}

// The type that a client's `val` would get. A literal's value is no part of it.
Type Widened(TypeSystem& types, Type type) {
  const typing::Trail::Step step(types.trail());
  if (const auto* by_name = type.As<ByName>()) return Widened(types, by_name->underlying);
  const bool is_value = type.Is<Constant>() || type.Is<TermRef>() || type.Is<Bounds>() ||
                        (type.Is<FreeParam>() && !ParamOf(*type.As<FreeParam>()).type.Is<Bounds>());
  const Type wider = step && is_value ? types.UpperBound(type) : Type();
  return wider ? Widened(types, wider) : type;
}

// Clients cannot name a hidden class, so any with its members will do.
bool OffersTheSame(const ClassPair& site, Type was, Type is) {
  const ClassDef* old_class = site.old_types().ClassOf(was);
  const ClassDef* new_class = site.types().ClassOf(is);
  const Release& old = site.sides().before;
  const auto is_hidden = [&](const ClassDef* cls) {
    return old.universe.FindLibraryClass(cls->name) != nullptr &&
           !old.reach.UsesOf(*cls).Has(ClassUse::kName);
  };
  if (old_class == nullptr || new_class == nullptr || old_class->name == new_class->name ||
      !is_hidden(old_class)) {
    return false;
  }
  return std::ranges::all_of(old.types.Linearization(*old_class), [&](const ClassDef* base) {
    if (!is_hidden(base)) return site.types().DerivesFrom(*new_class, base->name);
    return std::ranges::all_of(base->members, [&](const Member& member) {
      return !IsVisible(member) || member.IsType() || member.IsConstructor() ||
             !site.types().Terms(*new_class, member.name).empty();
    });
  });
}

// The new results in the same case as an old one; all of them, if that case is gone.
ExpansionSteps ResultsInPlaceOf(const ExpansionPair& pair, const ExpansionStep& old_result) {
  const ExpansionSteps all = StepsOfKind(pair.after, InlineStep::Kind::kResult);
  const std::vector<uint64_t> cases = CasesAround(pair.before, old_result);
  ExpansionSteps alike = all;
  std::erase_if(alike,
                [&](const ExpansionStep* is) { return CasesAround(pair.after, *is) != cases; });
  return alike.empty() ? all : alike;
}

void CompareExpansionTypes(const InlinePair& method, Evidence& evidence) {
  const ClassPair& site = method.site();
  const ExpansionPair pair = method.Expansions(Detail::kOpenCases);
  Claim claim{kSourceOnly, {Use::kCall}, "may now expand to another type"};
  claim.subject = method.subject();
  Doubts unresolved{.hit_bound = pair.IsCutShort()};
  for (const ExpansionStep* old_result : StepsOfKind(pair.before, InlineStep::Kind::kResult)) {
    const ExpansionSteps news = ResultsInPlaceOf(pair, *old_result);
    if (!old_result->type || std::ranges::count(news, Type(), &ExpansionStep::type) != 0) {
      unresolved |= pair.unresolved;
      continue;
    }
    if (news.empty()) continue;
    Type was;
    Type is;
    const Answer differs = evidence.Ask([&] {
      was = site.OldMeaning(Widened(site.old_types(), old_result->type));
      return std::ranges::none_of(news, [&](const ExpansionStep* new_result) {
        is = Widened(site.types(), new_result->type);
        return MayConform(site.types(), is, was) || OffersTheSame(site, was, is);
      });
    });
    if (differs.IsNo() || is == was || was == Standard().nothing || was == Standard().null)
      continue;
    const Sides& sides = site.sides();
    claim.what = Concat("now expands to ", Print(sides.after.universe, site.before().name, is),
                        ", not ", Print(sides.before.universe, site.before().name, was));
    return evidence.AddIf(differs, claim);
  }
  evidence.AddIf(Answer(false, unresolved), claim);
}

void ExpansionTypesDiffer(const ClassPair& c, Evidence& evidence) {
  ForEachInlinePair(c, [&](const InlinePair& method) {
    if (method.before().Is(Modifier::kTransparent) && method.after().Is(Modifier::kTransparent) &&
        method.CanBeExpanded() && (method.CodeChanged() || method.UsesRetypedMember())) {
      CompareExpansionTypes(method, evidence);
    }
  });
}

}  // namespace

const Rule kTransparentTypeChanged{
    .id = "transparent-type-changed",
    .levels = kSourceOnly,
    .summary = "A transparent inline method expands to another type.",
    .effect =
        "A call has the type of its expansion, so clients that rely on the old one no longer "
        "compile.",
    .remedy = "Keep the type, and offer the new one from another method.",
    .example =
        {
            .before = "object Limits { transparent inline def timeout: Any = 30 }",
            .after = "object Limits { transparent inline def timeout: Any = 30000L }",
            .remedied = R"(object Limits {
  transparent inline def timeout: Any = 30
  transparent inline def timeoutMillis: Any = 30000L
})",
            .client = "val seconds: Int = Limits.timeout",
        },
    .class_reached = ExpansionTypesDiffer,
};

}  // namespace compat
