#pragma once

#include "findings/finding.h"
#include "usage/links/fault.h"
#include "usage/links/loaded_class.h"

namespace compat::usage {

// The rule, the symbol and the message. `ancestry` is that of the fault's class, if it has one.
Finding DescribeFault(const Fault& fault, const Ancestry* ancestry);

}  // namespace compat::usage
