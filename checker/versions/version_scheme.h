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

// The worst that a release does to its users, from least to most.
enum class Impact : uint8_t { kNone, kAddition, kSourceBreak, kBinaryBreak };

constexpr Bump BumpFor(Impact impact) {
  if (impact == Impact::kBinaryBreak) return Bump::kMajor;
  return impact == Impact::kNone ? Bump::kPatch : Bump::kMinor;
}

// The most that may change from one version to the other. Nothing, if the step goes backwards.
std::optional<Impact> AllowedImpact(VersionScheme scheme, const Version& from, const Version& to);

// The first release after `from` that allows the changes.
std::string SmallestVersionAllowing(VersionScheme scheme, const Version& from, Impact needed);

}  // namespace compat
