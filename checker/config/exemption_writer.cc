#include "checker/config/exemption_writer.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "checker/config/config_file.h"
#include "checker/exemptions/exemption_yaml.h"
#include "checker/text/yaml.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

size_t IndentOf(std::string_view line) {
  return std::min(line.find_first_not_of(' '), line.size());
}

bool IsDocumentMarker(std::string_view line) {
  return line.starts_with("---") || line.starts_with("...");
}

// The first line that is no longer part of the top-level key `node`.
uint32_t LineAfter(const UserFile& file, const YamlNode& root, const YamlNode& node) {
  if (&node != &root.children.back()) return (&node + 1)->line;
  uint32_t line = node.line;
  while (line <= file.line_count() && !IsDocumentMarker(file.Line(line))) ++line;
  return line;
}

void InsertLines(std::string& text, size_t offset, std::string_view lines) {
  const bool in_mid_line = offset > 0 && text[offset - 1] != '\n';
  text.insert(offset, Concat(in_mid_line ? "\n" : "", lines));
}

std::string BlockEntries(std::span<const Exemption> added, size_t indent) {
  const std::string spaces(indent, ' ');
  return Join(added, "", [&](const Exemption& entry) { return BlockEntry(entry, spaces); });
}

std::string BracketedEntries(std::span<const Exemption> added) {
  return Concat("\n    ", Join(added, ",\n    ", BracketedEntry));
}

// In a file without the key.
std::string WithListAdded(const UserFile& file, const YamlNode& root,
                          std::span<const Exemption> added) {
  std::string text = file.text();
  if (root.is_bracketed) {
    return text.insert(text.find('{', root.offset) + 1,
                       Concat(kExemptionsKey, ": [", BracketedEntries(added), ']',
                              root.children.empty() ? "" : ","));
  }
  const bool is_empty = root.children.empty();
  const size_t indent = is_empty ? 0 : IndentOf(file.Line(root.children.front().line));
  InsertLines(
      text, is_empty ? text.size() : file.OffsetOf(LineAfter(file, root, root.children.back())),
      Concat(std::string(indent, ' '), kExemptionsKey, ":\n", BlockEntries(added, indent + 2)));
  return text;
}

// After the last entry, and before the comments that lead up to what follows the list.
std::string WithBlockExtended(const UserFile& file, const YamlNode& root, const YamlNode& list,
                              std::span<const Exemption> added) {
  const size_t dash = list.children.empty() ? IndentOf(file.Line(list.line)) + 2
                                            : IndentOf(file.Line(file.LineAt(list.offset)));
  uint32_t end = LineAfter(file, root, list);
  for (; end > list.line + 1; --end) {
    const std::string_view line = file.Line(end - 1);
    const std::string_view content = Trim(line);
    if (!content.empty() && (!content.starts_with('#') || IndentOf(line) > dash)) break;
  }
  std::string text = file.text();
  InsertLines(text, file.OffsetOf(end), BlockEntries(added, dash));
  if (list.children.empty()) {  // `[]`, `~` or `null` makes way.
    const size_t colon = text.find(':', file.OffsetOf(list.line)) + 1;
    const size_t value_end = text.find_last_not_of(' ', text.find_first_of("#\n", colon) - 1) + 1;
    text.erase(colon, value_end - colon);
  }
  return text;
}

std::string EditedText(const UserFile& file, std::span<const Exemption> added) {
  const YamlNode root = ParseYaml(file);
  const YamlNode* list = root.Find(kExemptionsKey);
  if (list == nullptr) return WithListAdded(file, root, added);
  const std::string_view key_line = file.Line(list->line);
  const bool is_empty_pair =
      list->children.empty() && Contains(key_line, "[") && Contains(key_line, "]");
  if (!list->is_bracketed || (is_empty_pair && !root.is_bracketed)) {
    return WithBlockExtended(file, root, *list, added);
  }
  // Only where a bracketed list opens is known, so the new entries come first.
  std::string text = file.text();
  return text.insert(text.find('[', list->offset) + 1,
                     Concat(BracketedEntries(added), list->children.empty() ? "" : ","));
}

}  // namespace

std::string WithExemptionsAdded(const UserFile& file, std::span<const Exemption> added) {
  const size_t expected = ParseConfig(file).exemptions.size() + added.size();
  std::string bytes = EncodeText(EditedText(file, added), file.encoding());
  std::string cause = "its layout is unusual";
  try {
    if (ParseConfig(UserFile(file.path(), bytes)).exemptions.size() == expected) return bytes;
  } catch (const CannotCheck& fault) {
    cause = Concat("the result would be refused: ", fault.what());
  }
  Refuse("cannot add to ", file.path(), ", which is left as it was: ", cause);
}

}  // namespace compat
