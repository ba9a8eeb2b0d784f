#pragma once

#include <vector>

#include "diff/declarations/inline_pair.h"
#include "surface/expansion.h"

// The choices that the compiler makes in two expansions of a call, side by side.

namespace compat {

using ExpansionStep = Expansion::Step;
using ExpansionSteps = std::vector<const ExpansionStep*>;

ExpansionSteps StepsOfKind(const Expansion& expansion, InlineStep::Kind kind);
ExpansionSteps CasesOf(const Expansion& expansion, const ExpansionStep& choice);

// Whether the case rejects every call that gets into it.
bool Rejects(const Expansion& expansion, const ExpansionStep& one_case);
// Whether the choice has a case that takes whatever the others leave, and does not reject it.
bool TakesEverything(const Expansion& expansion, const ExpansionStep& choice);

// Whether a call that fails this `inline if`, and those in its `else`, is rejected.
bool EndsInRejection(const Expansion& expansion, const ExpansionStep& choice);

// The choices of `other` that stand for `choice` of `own`: those that share a case with it.
ExpansionSteps CounterpartsOf(const Expansion& own, const ExpansionStep& choice,
                              const Expansion& other);

// Whether calls that used to compile get to this step of the new expansion. They do not get into a
// case that was added to an old choice, and what a macro tests for is not known.
bool OldCallsReach(const ExpansionPair& pair, const ExpansionStep& step);

}  // namespace compat
