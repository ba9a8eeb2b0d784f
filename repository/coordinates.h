#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace compat::repository {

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

  friend bool operator==(const Coordinates&, const Coordinates&) = default;
};

// As in sbt. `group::artifact:version` asks for the binary Scala version in the name, and
// `group:::artifact:version` for the full one.
enum class CrossVersion : uint8_t { kNone, kBinary, kFull };

struct TypedCoordinates {
  Coordinates coordinates;
  CrossVersion cross_version = CrossVersion::kNone;
};

bool LooksLikeCoordinates(std::string_view text);
TypedCoordinates ParseCoordinates(std::string_view text);

bool IsPlainWord(std::string_view part);

}  // namespace compat::repository
