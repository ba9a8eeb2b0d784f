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

  // It is in an internal package, or it, its companion or a class around it is annotated. Or
  // private code is excluded, and it or a class around it is private.
  bool Covers(FullName cls) const;
  bool Covers(OwnedMember member) const;
  bool IsAnnotated(const Declaration& declaration) const;
  bool IsUnnamed(FullName package) const {
    return internals_are_unnamed_ && IsInternalPackage(package);
  }
  // The maintainer has told clients not to extend this class, or not to override this member.
  bool ForbidsExtending(const Declaration& declaration) const;

 private:
  bool IsAnnotated(FullName cls) const;
  bool IsPrivateCode(FullName cls) const;
  static bool IsPrivateCode(OwnedMember member);

  const Universe& universe_;
  std::vector<std::string> annotations_;
  std::vector<FullName> packages_;
  std::vector<std::string> no_extend_annotations_;
  bool excludes_private_code_;
  bool internals_are_unnamed_;
};

}  // namespace compat
