#pragma once

#include <cstdint>
#include <string_view>

#include "snapshot/snapshot.h"

namespace compat::snapshot {

// Reads the unsealed content of a snapshot. Throws CannotCheck.
Library ReadContent(std::string_view content, uint32_t format);

}  // namespace compat::snapshot
