#include "report/markdown_text.h"

#include <algorithm>
#include <cstddef>

#include "report/printable.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

// More backticks than `text` has in a row.
std::string FenceFor(std::string_view text, size_t shortest) {
  size_t length = shortest;
  size_t run = 0;
  for (const char c : text) {
    run = c == '`' ? run + 1 : 0;
    length = std::max(length, run + 1);
  }
  std::string fence(length, '`');
  return fence;
}

}  // namespace

std::string MarkdownText(std::string_view text) {
  // The empty comment keeps `@deprecated` from notifying the GitHub user of that name.
  static constexpr Escaper kMarkdown = {
      {'\\', "\\\\"}, {'`', "\\`"},  {'*', "\\*"},  {'_', "\\_"},      {'[', "\\["},
      {']', "\\]"},   {'|', "\\|"},  {'~', "\\~"},  {'$', "\\$"},      {'#', "\\#"},
      {'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'@', "@<!-- -->"}};
  return kMarkdown(text);
}

std::string MarkdownCode(std::string_view text) {
  if (text.empty()) return "";
  const std::string fence = FenceFor(text, 1);
  const std::string_view padding = fence.size() > 1 ? " " : "";
  return Concat(fence, padding, Printable(text), padding, fence);
}

std::string MarkdownProse(std::string_view text) {
  std::string prose;
  bool is_code = false;
  for (const std::string_view part : Split(text, '`')) {
    prose += is_code ? MarkdownCode(part) : MarkdownText(part);
    is_code = !is_code;
  }
  return prose;
}

std::string MarkdownBlock(std::string_view language, std::string_view lines) {
  const std::string fence = FenceFor(lines, 3);
  return Concat(fence, language, '\n', lines, fence, '\n');
}

}  // namespace compat
