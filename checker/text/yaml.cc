#include "checker/text/yaml.h"

#include <algorithm>
#include <array>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"

namespace compat {
namespace {

bool IsPlainScalar(std::string_view text) {
  constexpr auto kKeywords = std::to_array<std::string_view>(
      {"null", "true", "false", "yes", "no", "on", "off", "y", "n"});
  const auto is_harmless = [](char c) {
    return absl::ascii_isalnum(c) || Contains(" .$_-;'()/", std::string_view(&c, 1));
  };
  if (text.empty() || !absl::ascii_isalpha(text.front()) || text.back() == ' ') return false;
  return std::ranges::all_of(text, is_harmless) &&
         std::ranges::count(kKeywords, absl::AsciiStrToLower(std::string(text))) == 0;
}

}  // namespace

const YamlNode* YamlNode::Find(std::string_view child_key) const {
  const auto child = std::ranges::find(children, child_key, &YamlNode::key);
  return child == children.end() ? nullptr : &*child;
}

const std::string& ScalarOf(const UserFile& file, const YamlNode& node) {
  if (node.kind == YamlNode::Kind::kScalar && !node.text.empty()) return node.text;
  const std::string subject = node.key.empty() ? "this entry" : InQuotes(node.key);
  const bool is_single = node.kind == YamlNode::Kind::kNull || node.kind == YamlNode::Kind::kScalar;
  file.RefuseAt(node.line, subject, is_single ? " has no value" : " takes one value",
                "; if what is there is meant as text, put it in quotes");
}

std::vector<const YamlNode*> ScalarsOf(const UserFile& file, const YamlNode& node) {
  std::vector<const YamlNode*> scalars;
  if (node.kind != YamlNode::Kind::kList) {
    scalars.push_back(&node);
  } else {
    for (const YamlNode& item : node.children) scalars.push_back(&item);
  }
  for (const YamlNode* scalar : scalars) ScalarOf(file, *scalar);
  return scalars;
}

const std::vector<YamlNode>& MapsOf(const UserFile& file, const YamlNode& node,
                                    std::string_view example_key) {
  const auto refuse_at = [&](const YamlNode& wrong) {
    file.RefuseAt(wrong.line, InQuotes(node.key), " takes a list, whose entries start like '- ",
                  example_key, ": ...'");
  };
  if (node.kind != YamlNode::Kind::kList && node.kind != YamlNode::Kind::kNull) refuse_at(node);
  for (const YamlNode& entry : node.children) {
    if (entry.kind != YamlNode::Kind::kMap) refuse_at(entry);
  }
  return node.children;
}

std::string YamlScalar(std::string_view text) {
  if (IsPlainScalar(text)) return std::string(text);
  std::string out = "\"";
  for (const char c : text) {
    if (c == '\n') {
      out += "\\n";
    } else if (absl::ascii_iscntrl(c)) {
      out += absl::StrFormat("\\x%02x", c);
    } else {
      Append(out, c == '"' || c == '\\' ? "\\" : "", c);
    }
  }
  return out + '"';
}

}  // namespace compat
