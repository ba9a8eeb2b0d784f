#include "rules/inline/choices.h"

#include <algorithm>

#include "apimodel/type_builders.h"

namespace compat {
namespace {

bool IsCatchAll(const ExpansionStep* one_case) { return one_case->type == Standard().any; }

template <typename Filter>
ExpansionSteps StepsThat(const Expansion& expansion, Filter is_wanted) {
  ExpansionSteps steps;
  for (const ExpansionStep& step : expansion.steps) {
    if (is_wanted(step)) steps.push_back(&step);
  }
  return steps;
}

}  // namespace

ExpansionSteps StepsOfKind(const Expansion& expansion, InlineStep::Kind kind) {
  return StepsThat(expansion, [&](const ExpansionStep& step) { return step.kind == kind; });
}

ExpansionSteps CasesOf(const Expansion& expansion, const ExpansionStep& choice) {
  ExpansionSteps cases;
  for (const uint32_t index : choice.inside) cases.push_back(&expansion.steps[index]);
  return cases;
}

bool Rejects(const Expansion& expansion, const ExpansionStep& one_case) {
  return std::ranges::any_of(one_case.inside, [&](uint32_t index) {
    return expansion.steps[index].kind == InlineStep::Kind::kError;
  });
}

bool TakesEverything(const Expansion& expansion, const ExpansionStep& choice) {
  return std::ranges::any_of(CasesOf(expansion, choice), [&](const ExpansionStep* each) {
    return IsCatchAll(each) && !Rejects(expansion, *each);
  });
}

bool EndsInRejection(const Expansion& expansion, const ExpansionStep& choice) {
  for (const ExpansionStep* link = &choice; !link->inside.empty();) {
    const ExpansionStep& otherwise = expansion.steps[link->inside.back()];
    if (Rejects(expansion, otherwise)) return true;
    const auto next = std::ranges::find_if(otherwise.inside, [&](uint32_t index) {
      return expansion.steps[index].kind == InlineStep::Kind::kIf;
    });
    if (next == otherwise.inside.end()) break;
    link = &expansion.steps[*next];
  }
  return false;
}

ExpansionSteps CounterpartsOf(const Expansion& own, const ExpansionStep& choice,
                              const Expansion& other) {
  const ExpansionSteps cases = CasesOf(own, choice);
  const auto is_shared = [&](const ExpansionStep* theirs) {
    return !IsCatchAll(theirs) &&
           std::ranges::count(cases, theirs->outline, &ExpansionStep::outline) != 0;
  };
  ExpansionSteps found = StepsThat(other, [&](const ExpansionStep& candidate) {
    return candidate.kind == choice.kind &&
           std::ranges::any_of(CasesOf(other, candidate), is_shared);
  });
  // A match on the same thing in the same method, all of whose cases were rewritten.
  if (found.empty() && choice.type) {
    found = StepsThat(other, [&](const ExpansionStep& candidate) {
      return candidate.kind == choice.kind && candidate.type == choice.type &&
             candidate.method->name == choice.method->name;
    });
  }
  return found;
}

bool OldCallsReach(const ExpansionPair& pair, const ExpansionStep& step) {
  const Expansion& after = pair.after;
  for (const ExpansionStep* taken = after.Around(step); taken != nullptr;) {
    const ExpansionStep& choice = *after.Around(*taken);
    const ExpansionSteps olds = CounterpartsOf(after, choice, pair.before);
    const auto had_it = [&](const ExpansionStep* old_choice) {
      return std::ranges::any_of(CasesOf(pair.before, *old_choice), [&](const ExpansionStep* was) {
        return was->outline == taken->outline && !Rejects(pair.before, *was);
      });
    };
    const bool is_reached = olds.empty() ? choice.kind != InlineStep::Kind::kMacroTest
                                         : std::ranges::any_of(olds, had_it);
    if (!is_reached) return false;
    taken = after.Around(choice);
  }
  return true;
}

}  // namespace compat
