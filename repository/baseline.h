#pragma once

#include <string>
#include <vector>

#include "repository/coordinates.h"

namespace compat::classpath {

struct DownloadOptions {
  bool offline = false;
  bool show_progress = false;  // On standard error, while a download runs.
};

struct Baseline {
  Coordinates coordinates;  // With a definite version.
  std::string jar;
  std::vector<std::string> dependencies;  // Only if it was downloaded to no cache that we know.
  std::string warning;
};

// Finds a published release in the local caches, or else has it downloaded; throws if it cannot be
// had. Only a repository knows its latest release, so for that the caches come last.
Baseline FindBaseline(const Coordinates& wanted, const DownloadOptions& options);

}  // namespace compat::classpath
