#include <algorithm>
#include <string>

#include "apimodel/printer/printer.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "diff/declarations/inline_pair.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/inline/choices.h"
#include "rules/inline/new_givens.h"
#include "support/text.h"

namespace compat {
namespace {

// The ways in which one method's new expansion can fail where the old one did not.
class Rejections {
 public:
  Rejections(const InlinePair& method, Evidence& evidence)
      : method_(method),
        types_(method.site().types()),
        evidence_(evidence),
        pair_(method.Expansions(Detail::kOpenCases)) {}

  void Find() {
    if (pair_.IsCutShort()) {
      return evidence_.AddIf(Answer(true, {.hit_bound = true}),
                             ClaimOf("has changed inline code that is too large to follow", {}));
    }
    for (const ExpansionStep& step : pair_.before.steps) {
      if (step.kind == Kind::kMatch || step.kind == Kind::kSearch) FindLostCases(step);
      if (step.kind == Kind::kIf) FindLostCondition(step);
    }
    for (const ExpansionStep& step : pair_.after.steps) {
      if (step.kind == Kind::kSummon) FindNewGiven(step, {step.type});
      if (step.kind == Kind::kSearch) FindNewSearch(step);
      if (step.kind == Kind::kConstant) FindNewConstant(step);
      if (step.kind == Kind::kError) FindNewError(step);
    }
  }

 private:
  using Kind = InlineStep::Kind;

  void FindLostCases(const ExpansionStep& choice) {
    const ExpansionSteps news = CounterpartsOf(pair_.before, choice, pair_.after);
    if (news.empty()) return;
    for (const ExpansionStep* was : CasesOf(pair_.before, choice)) {
      if (!was->type || Rejects(pair_.before, *was)) continue;
      for (const Type value : Alternatives(was->type)) {
        const auto accepts = [&](const ExpansionStep* is) { return Accepts(*is, value); };
        evidence_.AddIf(evidence_.Ask([&] { return std::ranges::none_of(news, accepts); }),
                        ClaimOf(WhatIsLost(choice, value), news.front()->method));
      }
    }
  }

  // One link is gone from `inline if a then x else inline if b then y else error(...)`. Where any
  // condition is new, it may have taken that one's place.
  void FindLostCondition(const ExpansionStep& choice) {
    const Expansion& before = pair_.before;
    if (!CounterpartsOf(before, choice, pair_.after).empty() || !EndsInRejection(before, choice) ||
        Rejects(before, *CasesOf(before, choice).front())) {
      return;
    }
    ExpansionSteps news = StepsOfKind(pair_.after, Kind::kIf);
    const auto is_new = [&](const ExpansionStep* is) {
      return CounterpartsOf(pair_.after, *is, before).empty();
    };
    if (std::ranges::any_of(news, is_new)) return;
    std::erase_if(news, [&](const ExpansionStep* is) {
      return is->method->name != choice.method->name || !EndsInRejection(pair_.after, *is);
    });
    if (news.empty()) return;
    evidence_.Add(
        ClaimOf("lost a branch of an inline if, whose calls it now rejects", news.front()->method));
  }

  static std::vector<Type> Alternatives(Type pattern) {
    std::vector<Type> all;
    for (; const auto* either = pattern.As<OrType>(); pattern = either->left)
      all.push_back(either->right);
    all.push_back(pattern);
    return all;
  }

  // A pattern that is not understood may take it.
  bool Accepts(const ExpansionStep& choice, Type value) {
    for (const ExpansionStep* is : CasesOf(pair_.after, choice)) {
      const bool takes_it = is->type && std::ranges::any_of(Alternatives(is->type), [&](Type one) {
                              return MayConform(types_, value, one);
                            });
      if (!Rejects(pair_.after, *is) && (takes_it || !is->type)) return true;
      if (takes_it && (!IsRough(is->type) || is->type == Standard().any)) return false;
    }
    return false;
  }

  std::string WhatIsLost(const ExpansionStep& choice, Type value) const {
    if (value == Standard().any) return "no longer has a fallback for what its cases do not take";
    return Concat(
        choice.kind == Kind::kSearch ? "no longer makes do with a given " : "no longer takes ",
        Spell(value));
  }

  void FindNewSearch(const ExpansionStep& search) {
    if (!CounterpartsOf(pair_.after, search, pair_.before).empty()) return;
    std::vector<Type> alternatives;
    for (const ExpansionStep* each : CasesOf(pair_.after, search)) {
      if (!each->type) return;
      if (!Rejects(pair_.after, *each)) alternatives.push_back(each->type);
    }
    if (!alternatives.empty()) FindNewGiven(search, alternatives);
  }

  void FindNewGiven(const ExpansionStep& step, const std::vector<Type>& alternatives) {
    if (!OldCallsReach(pair_, step)) return;
    const auto is_at_hand = [&](Type type) { return OldCallsHaveGiven(types_, pair_, type); };
    Claim claim = ClaimOf(Concat("now summons a given ", Spell(alternatives.front())), step.method);
    claim.uses = {Use::kImplicitSearch};
    evidence_.AddIf(evidence_.Ask([&] { return std::ranges::none_of(alternatives, is_at_hand); }),
                    claim);
  }

  void FindNewConstant(const ExpansionStep& step) {
    const auto* param = step.type.As<FreeParam>();
    if (param == nullptr || ParamOf(*param).type.Is<Constant>()) return;
    // A macro can ask for the value in many ways, and then fail if there is none.
    const bool was_needed = std::ranges::any_of(pair_.before.steps, [&](const ExpansionStep& was) {
      return was.kind == Kind::kConstant
                 ? was.type == step.type
                 : was.kind == Kind::kError && !was.method->Is(Modifier::kInline);
    });
    if (was_needed || !OldCallsReach(pair_, step)) return;
    Claim claim = ClaimOf(Concat("now needs a constant for ", ParamOf(*param).name), step.method);
    claim.parameter = param->index;
    evidence_.Add(claim);
  }

  // Where the old code could fail at all, the new error may only put that in better words.
  void FindNewError(const ExpansionStep& error) {
    const ExpansionStep* one_case = pair_.after.Around(error);
    const bool is_searched =
        one_case != nullptr && pair_.after.Around(*one_case)->kind == Kind::kSearch;
    const bool could_fail = std::ranges::any_of(pair_.before.steps, [&](const ExpansionStep& was) {
      return was.kind == Kind::kError ||
             (was.kind == Kind::kMatch && !TakesEverything(pair_.before, was));
    });
    if (is_searched || could_fail || !error.method->Is(Modifier::kInline) ||
        !OldCallsReach(pair_, error)) {
      return;
    }
    evidence_.Add(ClaimOf("now rejects some calls at compile time", error.method));
  }

  Claim ClaimOf(std::string what, OwnedMember where) const {
    const bool is_helper = where && where.member != &method_.after();
    return {.levels = kTastyAndSource,
            .uses = {Use::kCall},
            .what = std::move(what),
            .note = is_helper
                        ? Concat("That is in ", SymbolOf(where.owner->name, *where.member), '.')
                        : "",
            .subject = method_.subject()};
  }

  std::string Spell(Type type) const {
    const auto* applied = type.As<Applied>();
    return Print(types_.universe(), method_.site().before().name,
                 applied != nullptr && IsRough(type) ? applied->constructor : type);
  }

  const InlinePair& method_;
  TypeSystem& types_;
  Evidence& evidence_;
  ExpansionPair pair_;
};

void ExpansionsMayFail(const ClassPair& c, Evidence& evidence) {
  ForEachInlinePair(c, [&](const InlinePair& method) {
    if (method.CanBeExpanded() && method.CodeChanged()) Rejections(method, evidence).Find();
  });
}

}  // namespace

const Rule kInlineCallRejected{
    .id = "inline-call-rejected",
    .levels = kTastyAndSource,
    .summary =
        "The body of an inline method, or of a helper or macro behind it, now needs a given or a "
        "constant that it did not, or rejects calls that it took.",
    .effect = "Such calls no longer compile, though the signature is the same.",
    .remedy = "Keep a fallback for the old calls, with summonFrom or a last case.",
    .example =
        {
            .before = R"(object Keys {
  inline def of[A](a: A): String = a.toString
})",
            .after = R"(import scala.compiletime.summonInline
object Keys {
  inline def of[A](a: A): String = summonInline[Numeric[A]].toLong(a).toString
})",
            .remedied = R"(import scala.compiletime.summonFrom
object Keys {
  inline def of[A](a: A): String = summonFrom {
    case numeric: Numeric[A] => numeric.toLong(a).toString
    case _ => a.toString
  }
})",
            .client = R"(Keys.of("a"))",
        },
    .class_reached = ExpansionsMayFail,
};

}  // namespace compat
