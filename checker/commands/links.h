#pragma once

#include "checker/gate/compared_pair.h"
#include "checker/options/console.h"
#include "checker/options/options.h"

namespace compat {

// What keeps the application, `new_release`, from linking, in the form that the gate judges.
ComparedPair LinkApplication(const Options& options, PassTimer& timer);

}  // namespace compat
