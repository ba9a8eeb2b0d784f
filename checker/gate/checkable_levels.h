#pragma once

#include "checker/gate/compared_pair.h"
#include "classpath/release_input.h"
#include "rules/rule.h"

namespace compat {

// Fills in which levels the pair is checked at, and why not at the others.
//
// With none `asked` for, these are all that the old release supports. It refuses a level that was
// asked for by name and cannot be checked in full, and a new release that has lost what a level
// needs. Scala 2 has no `tasty` level to break, so a cross-build may name it beside another.
void ChooseLevels(const InputFacts& before, const InputFacts& after, Levels asked,
                  ComparedPair& pair);

}  // namespace compat
