#pragma once

#include <span>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "diff/declarations/redefined_types.h"
#include "diff/sides.h"

namespace compat {

// Decides where a change to an inherited member is judged: on the class that declares it, if that
// is API; on its subclasses, if it is hidden or comes from a dependency.
class Ancestors {
 public:
  Ancestors(const Sides& sides, RedefinedTypes& redefined, AssumedUnchanged& assumed)
      : sides_(sides), redefined_(redefined), assumed_(assumed) {}

  // Whether the class is API, so that changes to its members are reported on it.
  bool IsJudgedItself(const ClassDef& old_class) const;

  // Whether the class lists other parents, or one of them passes on changes.
  bool InheritsDifferently(const ClassDef& before, const ClassDef& after);

  // True if this class is not API itself, and it or an ancestor changed. Its changes are then
  // reported on its public subclasses.
  bool PassesOnChanges(FullName name);

 private:
  const Sides& sides_;
  RedefinedTypes& redefined_;
  AssumedUnchanged& assumed_;
  absl::flat_hash_map<FullName, bool> passes_on_;
};

// Loads, on all threads, the dependencies' classes that PassesOnChanges will ask for. Left to
// it, every thread would wait for the same few ancestors, one after another.
void PreloadForeignAncestors(const Sides& sides, std::span<const ClassDef* const> old_classes);

}  // namespace compat
