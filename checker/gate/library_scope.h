#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/exemptions/exemption.h"
#include "checker/gate/compared_pair.h"
#include "checker/inputs/releases.h"
#include "checker/options/options.h"
#include "classpath/release_input.h"

// What of the configuration holds for which library.

namespace compat {

// A warning for each excluded annotation or package that no release has.
std::vector<std::string> IdleExclusions(const std::vector<LoadedModule>& modules,
                                        const Options& options);

LibraryIdentity IdentityOf(const InputFacts& before, const InputFacts& after,
                           const Options& options);

// Both give nothing if the pair does not say what it is. A run that has no name for its module
// goes by the artifact's, with or without the Scala suffix.
std::optional<bool> IsForModule(const Exemption& exemption, const ComparedPair& pair);
std::optional<bool> IsForScalaVersion(const Exemption& exemption, const ComparedPair& pair);

}  // namespace compat
