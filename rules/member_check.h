#pragma once

#include <vector>

#include "diff/declarations/member_pair.h"
#include "rules/break.h"

namespace compat {

// Asks one rule about a member. `doubts` are those on which the pairing itself rests.
void AskRule(const Rule& rule, const MemberPair& pair, std::vector<Break>& breaks,
             const Doubts& doubts = {});

// Asks every rule. Source is judged on the member that the compiler now picks for the old calls,
// which may be another overload or an extension method.
void CheckMember(const MemberPair& pair, std::vector<Break>& breaks, const Doubts& doubts = {});

// Whether source that called the old member compiles against the new one, as far as their
// signatures go. If that is unknown, the answer is no, and the doubts are left pending.
bool SignatureSuitsSource(const MemberPair& pair);

}  // namespace compat
