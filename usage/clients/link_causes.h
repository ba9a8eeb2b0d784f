#pragma once

#include <span>
#include <vector>

#include "usage/clients/client_classes.h"
#include "usage/clients/hits.h"
#include "usage/clients/lost_links.h"

namespace compat::usage {

// Adds each lost link to the breaks that cause it. Gives those that no break accounts for: the
// client then uses something that is no API, that the maintainer has excluded, or that is there
// only for Java.
std::vector<const LostLink*> BlameBreaks(std::span<const LostLink> lost, ClientClasses& before,
                                         Hits& hits);

}  // namespace compat::usage
