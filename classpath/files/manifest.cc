#include "classpath/files/manifest.h"

#include <algorithm>

#include "support/text.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

bool IsManifestHeader(std::string_view line) {
  const auto [name, value] = SplitOnce(line, ':');
  const auto may_be_in_name = [](char c) { return absl::ascii_isalnum(c) || c == '-' || c == '_'; };
  return !name.empty() && std::ranges::all_of(name, may_be_in_name) && value.starts_with(' ');
}

}  // namespace

std::string ManifestAttribute(std::string_view manifest, std::string_view name) {
  std::string value;
  bool found = false;
  for (std::string_view line : Split(manifest, '\n')) {
    if (line.ends_with('\r')) line.remove_suffix(1);
    const bool continues = line.starts_with(' ');
    if (line.empty() || (found && !continues)) break;
    if (found) {
      value += line.substr(1);
    } else if (const auto [key, rest] = SplitOnce(line, ':'); EqualIgnoringCase(key, name)) {
      found = true;
      value = rest;
    }
  }
  return std::string(Trim(value));
}

std::string ManifestFault(std::string_view manifest) {
  constexpr size_t kMaxLineBytes = 511;
  bool starts_section = false;
  size_t number = 0;
  // The JVM ignores a last line that has no end.
  for (size_t end = 0; (end = manifest.find_first_of("\r\n")) != std::string_view::npos;) {
    const std::string_view line = manifest.substr(0, end);
    manifest.remove_prefix(end + (manifest.substr(end).starts_with("\r\n") ? 2 : 1));
    ++number;
    const bool is_valid = starts_section
                              ? EqualIgnoringCase(line.substr(0, 6), "Name: ")
                              : IsManifestHeader(line) || (number > 1 && line.starts_with(' '));
    if (line.size() > kMaxLineBytes) return Concat("line ", number, " of its manifest is too long");
    if (!line.empty() && !is_valid) return Concat("line ", number, " of its manifest is malformed");
    starts_section = line.empty();
  }
  return "";
}

}  // namespace compat::classpath
