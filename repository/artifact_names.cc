#include "repository/artifact_names.h"

#include <algorithm>
#include <array>
#include <utility>

#include "support/text.h"
#include "support/text_pieces.h"

namespace compat::repository {
namespace {

bool IsScalaVersion(std::string_view text) {
  const auto [major, rest] = SplitOnce(text, '.');
  if (major == "2") return LeadingNumber(rest).value_or(0) >= 8;
  return major == "3" && (rest.empty() || Contains(rest, "."));
}

bool IsPlatformTag(std::string_view text) {
  constexpr auto kTags = std::to_array<std::string_view>({"sjs", "native", "sbt", "mill"});
  return std::ranges::any_of(kTags, [&](std::string_view tag) {
    return text.starts_with(tag) && LeadingNumber(text.substr(tag.size()));
  });
}

// What comes before and after the last underscore; with none, all the text and nothing.
std::pair<std::string_view, std::string_view> SplitLastPart(std::string_view text) {
  const size_t at = text.rfind('_');
  if (at == std::string_view::npos || at == 0) return {text, {}};
  return {text.substr(0, at), text.substr(at + 1)};
}

}  // namespace

std::string SbtPlugin::Artifact() const {
  const std::string suffix = Concat('_', scala_version, '_', sbt_version);
  return name.ends_with(suffix) ? name : name + suffix;
}

std::optional<SbtPlugin> AsSbtPlugin(std::string_view artifact) {
  const auto [rest, sbt] = SplitLastPart(artifact);
  const auto [name, scala] = SplitLastPart(rest);
  if (!IsScalaVersion(scala) || (sbt != "1.0" && !sbt.starts_with("0.1"))) return std::nullopt;
  return SbtPlugin{std::string(name), std::string(scala), std::string(sbt)};
}

std::string_view ScalaSuffixOf(std::string_view artifact) {
  if (const auto plugin = AsSbtPlugin(artifact)) return artifact.substr(plugin->name.size());
  const auto [rest, scala] = SplitLastPart(artifact);
  if (!IsScalaVersion(scala)) return {};
  const auto [name, platform] = SplitLastPart(rest);
  return artifact.substr(IsPlatformTag(platform) ? name.size() : rest.size());
}

std::string_view ScalaVersionInSuffix(std::string_view suffix) {
  const std::vector<std::string_view> parts = Split(suffix, '_');
  const auto version = std::ranges::find_if(parts, IsScalaVersion);
  return version != parts.end() ? *version : std::string_view();
}

std::string_view BinaryVersionOf(std::string_view scala_version) {
  return scala_version.substr(0, scala_version.find('.', scala_version.starts_with('2') ? 2 : 0));
}

std::string WithoutTimeStamp(std::string_view version) {
  constexpr std::string_view kStamp = "-99999999.999999";
  const size_t build = version.rfind('-');
  if (build == std::string_view::npos || build < kStamp.size()) return std::string(version);
  const size_t start = build - kStamp.size();
  const auto shape = [](char c) { return absl::ascii_isdigit(c) ? '9' : c; };
  const std::string_view number = version.substr(build + 1);
  const bool is_stamped =
      std::ranges::equal(version.substr(start, kStamp.size()), kStamp, {}, shape) &&
      !number.empty() && std::ranges::all_of(number, absl::ascii_isdigit);
  return is_stamped ? Concat(version.substr(0, start), "-SNAPSHOT") : std::string(version);
}

}  // namespace compat::repository
