#pragma once

#include <span>
#include <string>
#include <vector>

#include "diff/release_pair.h"
#include "findings/finding.h"
#include "peers/problems.h"

namespace compat {

// For each finding, all that MiMa and TASTy-MiMa report for its breaks; sorted and distinct.
std::vector<std::vector<Alias>> AliasesOfEach(std::span<const Finding> findings,
                                              const ReleasePair& releases);

// How each tool would spell the finding's subject, whether or not it reports anything there.
struct PeerNames {
  std::string mima;
  std::string tasty_mima;
};
PeerNames PeerNamesOf(const Finding& finding);

}  // namespace compat
