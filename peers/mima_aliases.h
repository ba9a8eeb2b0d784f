#pragma once

#include <vector>

#include "diff/bytecode/class_file_pair.h"
#include "findings/finding.h"

// All that MiMa reports for one cause: it names each class file that shows it.

namespace compat {

// The site's own file, and what went with it: its nested classes, its mirror class or its static
// forwarders, and the static field that held it.
std::vector<Alias> MimaAliasesOfLostClass(const LinkSite& site);

// A member that no longer resolves through the site.
std::vector<Alias> MimaAliasesOfLostMember(const LinkSite& site, OwnedJvmMember lost);

}  // namespace compat
