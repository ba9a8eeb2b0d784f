#pragma once

#include <string>
#include <vector>

#include "repository/coordinates.h"

namespace compat::classpath {

struct Download {
  std::string failure;            // Why no tool could do it; empty if one did.
  std::vector<std::string> jars;  // Those that the tool named, if it names any.
};

// Has Coursier's `cs`, or failing that `mvn`, put a release and its dependencies in its cache.
// The version may be kLatestRelease.
Download DownloadRelease(const Coordinates& coordinates, bool show_progress);

}  // namespace compat::classpath
