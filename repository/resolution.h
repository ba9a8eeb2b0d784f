#pragma once

#include <span>
#include <string>
#include <vector>

#include "repository/coordinates.h"
#include "repository/local_caches.h"
#include "repository/pom.h"

namespace compat::classpath {

struct ResolvedDependency {
  Coordinates coordinates;
  std::string jar;  // Empty if no cache has it.
};

// The jars that code with these POMs compiles against, nearest first.
//
// As in Maven: the nearest request decides a module's version, unless a root POM manages it; test
// dependencies are left out, and optional and provided ones too beyond the roots; an exclusion
// holds for all that lies behind its dependency. Unlike in Maven, a version whose jar is in no
// cache yields to a farther request, since Coursier and Ivy download only the newest one.
std::vector<ResolvedDependency> Resolve(std::span<const Pom> roots, const LocalCaches& caches,
                                        std::vector<std::string>& log);

}  // namespace compat::classpath
