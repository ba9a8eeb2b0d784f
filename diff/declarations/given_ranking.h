#pragma once

#include <vector>

#include "diff/declarations/class_pair.h"
#include "diff/subject.h"

namespace compat {

// Two implicits that a search told apart by where they were declared, and now finds ambiguous.
struct LostRanking {
  Subject preferred;
  OwnedMember fallback;
};

// Those that the changes to this class cause, on it or on what extends it.
std::vector<LostRanking> FindLostRankings(const ClassPair& site);

}  // namespace compat
