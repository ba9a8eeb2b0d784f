#include "tasty/trees/file.h"

#include <cstdint>
#include <optional>
#include <utility>

#include "tasty/trees/header.h"
#include "tasty/trees/numbers.h"

namespace compat::tasty {
namespace {

enum class Attribute : uint8_t {
  kScala2Library = 1,
  kJava = 5,
  kLastFlag = 32,
  kSourceFile = 129,
  kLastNamed = 160,
};

Attributes ReadAttributes(ByteCursor in, NameTable& names) {
  Attributes attributes;
  while (!in.AtEnd()) {
    const Attribute tag{in.Byte()};
    if (tag >= Attribute::kScala2Library && tag <= Attribute::kLastFlag) {
      attributes.is_scala2_library |= tag == Attribute::kScala2Library;
      attributes.is_java |= tag == Attribute::kJava;
    } else if (tag >= Attribute::kSourceFile && tag <= Attribute::kLastNamed) {
      const std::string_view value = names.Text(ReadNat(in));
      if (tag == Attribute::kSourceFile) attributes.source_file = value;
    } else {
      throw UnknownTag("attribute", static_cast<uint8_t>(tag));
    }
  }
  return attributes;
}

}  // namespace

File ReadSections(ByteCursor& in) {
  NameTable names(ReadSized(in));
  std::optional<std::string_view> trees;
  Attributes attributes;
  std::string_view positions;
  std::string_view comments;
  while (!in.AtEnd()) {
    const std::string_view title = names.Text(ReadNat(in));
    const std::string_view content = ReadSized(in);
    if (title == "ASTs") trees = content;
    if (title == "Positions") positions = content;
    if (title == "Comments") comments = content;
    if (title == "Attributes") attributes = ReadAttributes(ByteCursor(content), names);
  }
  if (!trees) Refuse("there is no ASTs section");
  return {std::move(names), TreeSection(*trees), attributes, positions, comments};
}

}  // namespace compat::tasty
