#pragma once

#include <string>
#include <string_view>

// A CI runner obeys some lines of a job's log: GitHub's takes `::name` at the start of a line and
// `##[name]` anywhere, and others `##vso[` or `##teamcity[`. A jar can hold any of these as a name.

namespace compat {

// How a format spells the two characters without writing them.
struct CommandSpellings {
  std::string_view colon = "\\u003a";
  std::string_view hash = "\\u0023";
};

// `text`, with the first character of whatever could start a command spelled out.
std::string WithoutLogCommands(std::string text, CommandSpellings spellings = {});

}  // namespace compat
