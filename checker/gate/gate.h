#pragma once

#include <span>
#include <string>
#include <vector>

#include "checker/exemptions/exemption.h"
#include "checker/exemptions/until.h"
#include "checker/gate/compared_pair.h"
#include "checker/options/options.h"
#include "report/report.h"

namespace compat {

struct Judgement {
  Report report;
  std::vector<std::string> warnings;  // On exemptions that are of no use.
};

// Applies the exemptions and decides whether the release passes. Reads and prints nothing.
Judgement Judge(std::vector<ComparedPair> pairs, std::span<const Exemption> exemptions,
                const Options& options, Date today);

}  // namespace compat
