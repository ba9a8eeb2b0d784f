#pragma once

#include <string>
#include <string_view>

namespace compat::classpath {

inline constexpr std::string_view kLatestRelease = "latest.release";

// Of a file that was only given by its path, some parts may be unknown and so empty.
struct Coordinates {
  std::string group;
  std::string artifact;
  std::string version;

  // Whether all parts are known, and safe to put in a path or to pass to a program.
  bool IsComplete() const;
  std::string Key() const;       // `group:artifact`
  std::string ToString() const;  // `group:artifact:version`
};

struct TypedCoordinates {
  Coordinates coordinates;
  bool needs_scala_suffix = false;  // It was written `group::artifact:version`.
};

bool LooksLikeCoordinates(std::string_view text);
TypedCoordinates ParseCoordinates(std::string_view text);

bool IsPlainWord(std::string_view part);

// `_sjs1_2.13` of `cats-core_sjs1_2.13`; empty if the name has no Scala version.
std::string_view ScalaSuffixOf(std::string_view artifact);

}  // namespace compat::classpath
