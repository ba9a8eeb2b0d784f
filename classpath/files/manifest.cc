#include "classpath/files/manifest.h"

#include "support/text_pieces.h"

namespace compat::classpath {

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

}  // namespace compat::classpath
