// The rules, on the two sides of a mutated fixture.
//
// The input is the files of both sides: each is a mark, `o` or `n` for its side, its name, a line
// break and its bytes. With marks rather than lengths, a mutation damages only the file it is in.

#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "libraries.h"
#include "support/text.h"
#include "target.h"

namespace compat::fuzz {
namespace {

constexpr std::string_view kFileMark = "\n--file--";

std::vector<JarEntry> FilesOfSide(std::string_view input, char side) {
  std::vector<JarEntry> entries;
  for (size_t at = input.find(kFileMark); at != std::string_view::npos;) {
    input.remove_prefix(at + kFileMark.size());
    at = input.find(kFileMark);
    const std::string_view file = input.substr(0, at);
    const size_t name_end = file.find('\n');
    if (!file.starts_with(side) || name_end == std::string_view::npos || name_end == 1) continue;
    entries.push_back(
        {std::string(file.substr(1, name_end - 1)), std::string(file.substr(name_end + 1))});
  }
  return entries;
}

void FuzzRules(std::string_view input) {
  const auto before = WithDependencies(ModuleOfEntries(FilesOfSide(input, 'o')));
  const auto after = WithDependencies(ModuleOfEntries(FilesOfSide(input, 'n')));
  CompareAndReport(*before, *after);
}

std::vector<std::string> RuleSeeds(const Fixture& fixture) {
  std::string input;
  for (const auto& [side, jar] :
       {std::pair('o', &fixture.before), std::pair('n', &fixture.after)}) {
    for (const JarEntry& entry : EntriesOf(*jar, "")) {
      Append(input, kFileMark, side, entry.name, '\n', entry.bytes);
    }
  }
  return {input};
}

}  // namespace

std::span<const Target> RuleTargets() {
  static constexpr std::array kTargets = {Target{"rules", FuzzRules, RuleSeeds}};
  return kTargets;
}

}  // namespace compat::fuzz
