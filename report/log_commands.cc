#include "report/log_commands.h"

#include <algorithm>
#include <cstddef>

#include "absl/strings/ascii.h"
#include "support/text.h"

namespace compat {
namespace {

// Runners trim white space of any script, and a log viewer drops colours.
bool EndsInBlankLine(std::string_view text) {
  while (!text.empty() && text.back() != '\n') {
    if (!absl::ascii_isgraph(text.back())) {
      text.remove_suffix(1);
      continue;
    }
    const size_t colour = text.find_last_not_of("0123456789;[", text.size() - 2);
    if (text.back() != 'm' || colour == std::string_view::npos || text[colour] != '\x1b') {
      return false;
    }
    text = text.substr(0, colour);
  }
  return true;
}

bool StartsCommand(std::string_view text, size_t at) {
  const std::string_view rest = text.substr(at);
  if (rest.starts_with("::")) return EndsInBlankLine(text.substr(0, at));
  if (!rest.starts_with("##")) return false;
  const auto after_name = std::find_if_not(rest.begin() + 2, rest.end(), absl::ascii_isalpha);
  return after_name != rest.end() && *after_name == '[';
}

}  // namespace

std::string WithoutLogCommands(std::string text, CommandSpellings spellings) {
  if (!Contains(text, "::") && !Contains(text, "##")) return text;
  std::string safe;
  safe.reserve(text.size());
  for (size_t at = 0; at < text.size(); ++at) {
    if (StartsCommand(text, at)) {
      safe += text[at] == ':' ? spellings.colon : spellings.hash;
    } else {
      safe += text[at];
    }
  }
  return safe;
}

}  // namespace compat
