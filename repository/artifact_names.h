#pragma once

#include <optional>
#include <string>
#include <string_view>

// What sbt and Mill add to an artifact's name.

namespace compat::repository {

// `_2.13`, `_3.3.7` (a full cross-version), `_sjs1_3`, `_native0.5_3`, `_mill1_3`, or an sbt
// plugin's `_2.12_1.0` or `_sbt2_3`. Empty if the name has no Scala version.
std::string_view ScalaSuffixOf(std::string_view artifact);

// `2.12` of `_2.12_1.0`, and `3.3.7` of `_sjs1_3.3.7`.
std::string_view ScalaVersionInSuffix(std::string_view suffix);

// `2.13` of `2.13.16`, and `3` of `3.3.7`.
std::string_view BinaryVersionOf(std::string_view scala_version);

// A plugin of sbt 1 or older. Ivy keeps the two versions apart from the name, and older releases
// leave them out of their files' names in a Maven repository too.
struct SbtPlugin {
  std::string name;
  std::string scala_version;
  std::string sbt_version;

  std::string Artifact() const;
};
std::optional<SbtPlugin> AsSbtPlugin(std::string_view artifact);

// `1.0-SNAPSHOT` of `1.0-20260101.101010-3`. Any other version is itself.
std::string WithoutTimeStamp(std::string_view version);

}  // namespace compat::repository
