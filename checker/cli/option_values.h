#pragma once

#include <string>
#include <vector>

#include "checker/cli/option_table.h"
#include "checker/options/options.h"

// Each of these reads one kind of value, and refuses a bad one.

namespace compat {

bool SwitchValue(const Setting& setting);
std::string TextValue(const Setting& setting);
std::string PathValue(const Setting& setting);
std::string VersionValue(const Setting& setting);
unsigned JobsValue(const Setting& setting);
ReportFile ReportValue(const Setting& setting);               // FORMAT=FILE
Artifacts ArtifactsValue(const Setting& setting);             // a.jar,group:artifact:version
std::vector<std::string> NamesValue(const Setting& setting);  // a.B,c.D
std::vector<std::string> ClasspathValue(const Setting& setting);
RuleSettings RulesValue(const Setting& setting);  // new-case=error,parameter-renamed=off

}  // namespace compat
