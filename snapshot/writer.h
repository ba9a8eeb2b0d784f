#pragma once

#include <span>
#include <string>

#include "apimodel/universe.h"
#include "snapshot/snapshot.h"

namespace compat::snapshot {

// The content of a snapshot, before it is sealed.
std::string WriteContent(const Universe& library, std::span<const Fact> facts);

}  // namespace compat::snapshot
