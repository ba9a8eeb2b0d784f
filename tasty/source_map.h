#pragma once

#include "tasty/trees/file.h"
#include "tasty/tasty_reader.h"

namespace compat::tasty {

// Reads the Positions and Comments sections, either of which may be absent.
SourceMap ReadPositionsAndComments(File& file);

}  // namespace compat::tasty
