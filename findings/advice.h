#pragma once

#include <string>
#include <vector>

#include "findings/finding.h"

// What to tell a maintainer about a finding. It follows from the breaks that the finding has, so it
// stays true when --level or an exemption takes some of them away. Code is in backticks.

namespace compat {

// The breaks that a reader should hear of: the likely ones, if there are any.
std::vector<const FoldedBreak*> TellingBreaks(const Finding& finding);

// `Compiled callers fail with NoSuchMethodError. Calls can stop compiling.`
std::string Effect(const Finding& finding);

// The rule's remedy, unless that would not work for this declaration.
std::string Remedy(const Finding& finding);

// `It takes a client that passes the parameter of an operator by name.`; empty if it is likely.
std::string WhyUnlikely(const Finding& finding);

}  // namespace compat
