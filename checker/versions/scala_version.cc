#include "checker/versions/scala_version.h"

#include "checker/text/unknown_names.h"
#include "checker/versions/version.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {

std::string ParseScalaBinaryVersion(std::string_view text) {
  if (text.ends_with(".x")) text.remove_suffix(2);
  if (text == "2" || (!text.empty() && text == ScalaBinaryVersionIn(text)))
    return std::string(text);
  Refuse(InQuotes(text), " is not a Scala binary version such as 2, 2.12, 2.13 or 3");
}

std::string ScalaBinaryVersionIn(std::string_view artifact) {
  constexpr uint64_t kFirstBinaryMinor = 10;
  for (const std::string_view part : Split(artifact, '_')) {
    const Version version = Version::Parse(part).value_or(Version{});
    if (version.Number(0) == 3) return "3";
    if (version.Number(0) == 2 && version.Number(1) >= kFirstBinaryMinor) {
      return Concat("2.", version.Number(1));
    }
  }
  return "";
}

std::optional<bool> IsScalaVersion(std::string_view wanted, std::string_view actual) {
  if (actual.starts_with(wanted)) return true;
  if (actual == "2" && wanted.starts_with(actual)) return std::nullopt;
  return false;
}

}  // namespace compat
