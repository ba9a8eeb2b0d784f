#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace compat::tasty {

std::string NatBytes(uint64_t value);
std::string SizedBytes(std::string_view bytes);

// Makes a TASTy file from text, whose words are separated by spaces:
//
//   TYPEREF     a tag, as the format's specification names it
//   ( ... )     the length of what is between them, and then that
//   'text       a reference to a plain name
//   12          a natural number
//   #200        a byte
//   x: and @x   a label, and its address
struct Assembly {
  std::string trees;
  uint32_t major = 28;
  uint32_t minor = 3;
  uint32_t experimental = 0;
  std::string compiler = "Scala 3.3.7";
  std::vector<std::string> names;  // Entries that open the name table, in the same notation.
  struct Section {
    std::string title;
    std::string text;
  };
  std::vector<Section> sections;

  std::string Bytes() const;
};

}  // namespace compat::tasty
