// The files that people write. Whatever is accepted is then matched against a finding.

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "checker/config/config_file.h"
#include "checker/config/exemption_writer.h"
#include "checker/exemptions/build_filters.h"
#include "checker/exemptions/exemption_index.h"
#include "checker/exemptions/filter_syntax.h"
#include "checker/text/user_file.h"
#include "rules/rule.h"
#include "target.h"

namespace compat::fuzz {
namespace {

void MatchAFinding(std::span<const Exemption> exemptions) {
  ReportedFinding reported;
  reported.finding.rule = FindRule("missing-member");
  reported.finding.levels = kEveryLevel;
  reported.finding.symbol = "acme.Parser.parse";
  ExemptionIndex(exemptions).Matching(reported);
}

// Adding exemptions rewrites the file, and reads the result back.
void FuzzExemptions(std::string_view input) {
  const UserFile file("compat-check.yml", input);
  const ConfigFile config = ParseConfig(file);
  MatchAFinding(config.exemptions);
  WithExemptionsAdded(file, config.exemptions);
}

void FuzzFilters(std::string_view input) {
  const UserFile file("filters", input);
  const std::vector<Exemption> filters = ParseBuildFilters(file).filters;
  MatchAFinding(filters);
  WithExemptionsAdded(UserFile("compat-check.yml", ""), filters);
  MatchAFinding(ParseExcludes(file));
}

}  // namespace

std::span<const Target> UserFileTargets() {
  static constexpr auto kTargets = std::to_array<Target>({
      {"exemptions", FuzzExemptions},
      {"filters", FuzzFilters},
  });
  return kTargets;
}

}  // namespace compat::fuzz
