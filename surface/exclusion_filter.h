#pragma once

#include <string>
#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "surface/exclusions.h"
#include "typing/type_system.h"

namespace compat {

// Tells which declarations the maintainer's exclusions cover.
class ExclusionFilter {
 public:
  ExclusionFilter(const Universe& universe, const Exclusions& exclusions);

  // It is in an internal package, or it, its companion or a class around it is annotated.
  bool Covers(FullName cls) const;
  bool Covers(OwnedMember member) const;
  bool IsAnnotated(const Declaration& declaration) const;

 private:
  bool IsAnnotated(FullName cls) const;

  const Universe& universe_;
  std::vector<std::string> annotations_;
  std::vector<FullName> packages_;
};

}  // namespace compat
