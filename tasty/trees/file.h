#pragma once

#include <string_view>

#include "support/byte_cursor.h"
#include "tasty/trees/name_table.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

struct Attributes {
  bool is_scala2_library = false;
  bool is_java = false;
  std::string_view source_file;
  friend bool operator==(const Attributes&, const Attributes&) = default;
};

// A file split into its sections. It refers to the bytes that it was read from.
struct File {
  NameTable names;
  TreeSection trees;
  Attributes attributes;
  std::string_view positions;
  std::string_view comments;
};

// Reads what follows the header.
File ReadSections(ByteCursor& in);

}  // namespace compat::tasty
