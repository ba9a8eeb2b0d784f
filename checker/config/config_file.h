#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checker/cli/option_table.h"
#include "checker/exemptions/exemption.h"
#include "checker/text/user_file.h"

namespace compat {

struct ModuleEntry {
  std::string name;
  std::vector<Setting> settings;
};

// What compat-check.yml holds. schemas/config.schema.json describes it to editors.
struct ConfigFile {
  std::vector<Setting> settings;
  std::vector<ModuleEntry> modules;
  std::vector<Exemption> exemptions;

  std::vector<std::string_view> ModuleNames() const;
};

// Opens nothing. Refuses any fault in the file, with its line.
ConfigFile ParseConfig(const UserFile& file);

}  // namespace compat
