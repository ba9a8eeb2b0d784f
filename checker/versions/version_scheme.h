#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "checker/text/choices.h"
#include "checker/versions/version.h"
#include "report/report.h"

namespace compat {

// The values of sbt's `versionScheme`.
enum class VersionScheme : uint8_t { kEarlySemver, kSemverSpec, kPvp, kStrict };

inline constexpr Choices<VersionScheme, 4> kVersionSchemes = {{
    {"early-semver", VersionScheme::kEarlySemver},
    {"semver-spec", VersionScheme::kSemverSpec},
    {"pvp", VersionScheme::kPvp},
    {"strict", VersionScheme::kStrict},
}};

// The most that may change from one version to the other. Nothing, if the step goes backwards.
std::optional<Bump> AllowedBump(VersionScheme scheme, const Version& from, const Version& to);

// The first release after `from` that allows the changes.
std::string SmallestVersionAllowing(VersionScheme scheme, const Version& from, Bump needed);

}  // namespace compat
