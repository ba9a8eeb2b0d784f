#pragma once

#include <map>
#include <string>
#include <vector>

#include "repository/coordinates.h"
#include "repository/local_caches.h"
#include "repository/pom.h"

namespace compat::classpath {

// A POM's dependencies after inheritance, expansion of properties and dependencyManagement.
struct EffectivePom {
  std::vector<Requirement> dependencies;
  std::map<std::string, Requirement> managed;  // By Coordinates::Key, imported BOMs included.
};

// Completes POMs from the parents and BOMs in the caches. One that is missing, damaged or its own
// ancestor counts as empty, with a line in the log.
class EffectivePoms {
 public:
  EffectivePoms(const LocalCaches& caches, std::vector<std::string>& log)
      : caches_(caches), log_(log) {}

  EffectivePom Complete(Pom pom);
  const EffectivePom& Of(const Coordinates& coordinates);

 private:
  const Pom& Written(const Coordinates& coordinates);
  void Inherit(Pom& pom);
  std::map<std::string, Requirement> Managed(const std::vector<Requirement>& stated);

  const LocalCaches& caches_;
  std::vector<std::string>& log_;
  std::map<std::string, Pom> written_;
  std::map<std::string, EffectivePom> effective_;
};

}  // namespace compat::classpath
