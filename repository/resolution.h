#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "repository/coordinates.h"
#include "repository/effective_poms.h"
#include "repository/local_caches.h"
#include "repository/pom.h"

namespace compat::repository {

// How the users of a library get one of its dependencies, from wholly to not at all.
enum class Scope : uint8_t { kCompile, kRuntime, kOptional, kProvided };

struct ResolvedDependency {
  Coordinates coordinates;
  std::string jar;  // Empty if no cache has it.
  // The version that won, if its jar is in no cache and an older one stands in; else empty.
  std::string absent_version;
  Scope scope = Scope::kCompile;  // The strongest of the ways that lead to it.
  bool is_direct = false;
  std::string version_scheme;  // As its POM states it.
};

// Which of two versions of a module wins: for Maven the nearest, for sbt and Coursier the highest.
enum class Conflicts : uint8_t { kNearestWins, kHighestWins };

// The jars that code with these POMs compiles against, nearest first.
//
// A root POM's managed version overrules all requests from beyond the roots. Test dependencies are
// left out, and optional and provided ones too beyond the roots. An exclusion holds for all that
// lies behind its dependency, and what only a losing version asks for is dropped. A tool downloads
// only its own winner, so a version whose jar is in no cache yields to the next one asked for.
std::vector<ResolvedDependency> Resolve(std::span<const Pom> roots, Conflicts conflicts,
                                        EffectivePoms& poms);

}  // namespace compat::repository
