#pragma once

#include <string>
#include <vector>

#include "repository/coordinates.h"

namespace compat::repository {

struct DownloadOptions {
  bool offline = false;
  bool show_progress = false;  // On standard error, while a download runs.
  // Whether a downloaded copy comes before one that a build on this machine installed.
  bool prefers_published = false;
};

struct Baseline {
  Coordinates coordinates;  // With a definite version.
  std::string jar;
  std::vector<std::string> dependencies;  // Only if it was downloaded to no cache that we know.
  std::string warning;
  bool is_installed_locally = false;
  bool is_guess = false;  // At the latest release, with no repository to ask.
};

// Finds a release in the local caches, or else has it downloaded; throws if it cannot be had.
// Only a repository knows its latest release, so for that the caches come last, and what was
// installed locally never counts.
Baseline FindBaseline(const Coordinates& wanted, const DownloadOptions& options);

}  // namespace compat::repository
