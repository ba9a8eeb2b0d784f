#pragma once

#include <cstdint>

#include "absl/functional/function_ref.h"
#include "tasty/tasty_reader.h"
#include "tasty/trees/file.h"

namespace compat::tasty {

// Where a tree stands in its source. Most that just span their parts have no position.
struct Position {
  Address address;
  uint32_t line;  // 0 if unknown.
  bool is_empty;  // It spans no text: the compiler supplied it.
};
void ForEachPosition(const File& file, absl::FunctionRef<void(const Position&)> visit);

// Reads the Positions and Comments sections, either of which may be absent.
SourceMap ReadPositionsAndComments(File& file);

}  // namespace compat::tasty
