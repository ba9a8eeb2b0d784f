#pragma once

#include "tasty/tasty_reader.h"
#include "tasty/trees/file.h"

namespace compat::tasty {

// Reads the Positions and Comments sections, either of which may be absent.
SourceMap ReadPositionsAndComments(File& file);

}  // namespace compat::tasty
