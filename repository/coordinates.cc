#include "repository/coordinates.h"

#include <algorithm>
#include <vector>

#include "support/byte_cursor.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat::classpath {

bool IsPlainWord(std::string_view part) {
  const auto is_plain = [](char c) { return absl::ascii_isalnum(c) || Contains("._-+", {&c, 1}); };
  return !part.empty() && !part.starts_with('-') && !part.starts_with('.') &&
         std::ranges::all_of(part, is_plain);
}

bool Coordinates::IsComplete() const {
  return IsPlainWord(group) && IsPlainWord(artifact) && IsPlainWord(version);
}

std::string Coordinates::Key() const { return Concat(group, ':', artifact); }

std::string Coordinates::ToString() const { return Concat(Key(), ':', version); }

bool LooksLikeCoordinates(std::string_view text) {
  return Contains(text, ":") && !Contains(text, "/") && !text.ends_with(".jar");
}

TypedCoordinates ParseCoordinates(std::string_view text) {
  std::vector<std::string_view> parts = Split(text, ':');
  const bool needs_scala_suffix = parts.size() == 4 && parts[1].empty();
  if (needs_scala_suffix) parts.erase(parts.begin() + 1);
  if (parts.size() != 3 || !std::ranges::all_of(parts, IsPlainWord)) {
    Refuse("it is no file, nor group:artifact:version or group::artifact:version");
  }
  return {{std::string(parts[0]), std::string(parts[1]), std::string(parts[2])},
          needs_scala_suffix};
}

std::string_view ScalaSuffixOf(std::string_view artifact) {
  const size_t scala = artifact.rfind('_');
  if (scala == std::string_view::npos || scala == 0) return {};
  const std::string_view version = artifact.substr(scala + 1);
  if (version != "3" && !version.starts_with("2.1")) return {};

  const size_t platform = artifact.rfind('_', scala - 1);
  if (platform != std::string_view::npos) {
    const std::string_view both = artifact.substr(platform);
    if (both.starts_with("_sjs") || both.starts_with("_native")) return both;
  }
  return artifact.substr(scala);
}

}  // namespace compat::classpath
