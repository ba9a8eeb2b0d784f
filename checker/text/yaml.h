#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "checker/text/user_file.h"

namespace compat {

// A YAML value, with aliases and `<<` expanded. Every scalar stays text, so `1.10` is not `1.1`.
struct YamlNode {
  enum class Kind : uint8_t { kNull, kScalar, kList, kMap };
  Kind kind = Kind::kNull;
  bool is_bracketed = false;  // `[a, b]` or `{a: b}`
  uint32_t line = 1;          // Of its key, if it has one.
  uint32_t offset = 0;        // Of the value, in the file's text.
  std::string key;            // If it is in a map.
  std::string text;
  std::vector<YamlNode> children;

  const YamlNode* Find(std::string_view child_key) const;
};

// Refuses malformed YAML, a repeated key, a second document, and what exceeds a limit.
YamlNode ParseYaml(const UserFile& file);

// These refuse a node of another shape.
const std::string& ScalarOf(const UserFile& file, const YamlNode& node);
// One value or a list of them.
std::vector<const YamlNode*> ScalarsOf(const UserFile& file, const YamlNode& node);
// Nothing at all counts as an empty list.
const std::vector<YamlNode>& MapsOf(const UserFile& file, const YamlNode& node,
                                    std::string_view example_key);

// `text` as a scalar that reads back the same, in a block and between brackets alike.
std::string YamlScalar(std::string_view text);

}  // namespace compat
