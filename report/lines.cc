#include "report/lines.h"

#include <algorithm>
#include <cstddef>

namespace compat {

std::vector<std::string_view> BlockLines(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r";
  std::vector<std::string_view> lines;
  size_t indent = text.size();
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    line = line.substr(0, line.find_last_not_of(kBlanks) + 1);
    indent = std::min(indent, line.find_first_not_of(kBlanks));
    if (!line.empty() || !lines.empty()) lines.push_back(line);
  }
  while (!lines.empty() && lines.back().empty()) lines.pop_back();
  for (std::string_view& line : lines) line.remove_prefix(std::min(indent, line.size()));
  return lines;
}

}  // namespace compat
