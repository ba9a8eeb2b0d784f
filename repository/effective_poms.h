#pragma once

#include <map>
#include <string>
#include <vector>

#include "repository/coordinates.h"
#include "repository/local_caches.h"
#include "repository/pom.h"

namespace compat::repository {

// A POM's dependencies after inheritance, expansion of properties and dependencyManagement.
struct EffectivePom {
  std::vector<Requirement> dependencies;
  std::map<std::string, Requirement> managed;  // By Requirement::Key, imported BOMs included.
  std::string version_scheme;
};

// Completes POMs from the parents and BOMs in the caches. One that is missing, damaged or its own
// ancestor counts as empty, and is listed.
class EffectivePoms {
 public:
  // `java_release` is as for ReadPom.
  EffectivePoms(const LocalCaches& caches, unsigned java_release)
      : caches_(caches), java_release_(java_release) {}

  EffectivePom Complete(Pom pom);
  const EffectivePom& Of(const Coordinates& coordinates);
  // Where the release's POM says that it has moved to; else itself.
  Coordinates Relocated(Coordinates coordinates);

  const LocalCaches& caches() const { return caches_; }
  const std::vector<std::string>& missing() const { return missing_; }        // Their coordinates.
  const std::vector<std::string>& unreadable() const { return unreadable_; }  // Path and cause.

 private:
  const Pom& Written(const Coordinates& coordinates);
  void Inherit(Pom& pom);
  std::map<std::string, Requirement> Managed(const std::vector<Requirement>& stated);

  const LocalCaches& caches_;
  unsigned java_release_;
  std::map<std::string, Pom> written_;
  std::map<std::string, EffectivePom> effective_;
  std::vector<std::string> missing_;
  std::vector<std::string> unreadable_;
};

}  // namespace compat::repository
