#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "repository/coordinates.h"

namespace compat::repository {

struct Download {
  std::string failure;  // Empty if the tool succeeded.
  bool timed_out = false;
  std::vector<std::string> jars;  // Those that the tool named, if it names any.
};

// Coursier's `cs` or Maven's `mvn`, set to put a release in its cache.
struct Downloader {
  enum class Tool : uint8_t { kCoursier, kMaven };

  Tool tool;
  std::filesystem::path program;
  bool with_dependencies = true;
  bool ignores_local_installs = false;  // Only Coursier can be told to.

  // The version may be kLatestRelease.
  Download Fetch(const Coordinates& release, bool show_progress) const;
};

// The tools on the PATH in the order to try them: each with dependencies, and then each without,
// since one dependency that cannot be had fails the whole download.
std::vector<Downloader> Downloaders();

}  // namespace compat::repository
