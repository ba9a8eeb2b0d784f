#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checker/exemptions/exemption.h"
#include "checker/text/user_file.h"
#include "checker/text/yaml.h"

// Exemptions to and from their entries in compat-check.yml.

namespace compat {

inline constexpr std::string_view kExemptionsKey = "exemptions";

// Refuses any fault in an entry, with its line.
std::vector<Exemption> ReadExemptions(const UserFile& file, const YamlNode& list);

// The lines of one entry, with `indent` before its dash.
std::string BlockEntry(const Exemption& exemption, std::string_view indent = "  ");
// The same between braces, on one line.
std::string BracketedEntry(const Exemption& exemption);

}  // namespace compat
