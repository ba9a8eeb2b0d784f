#pragma once

#include <span>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "diff/declarations/redefined_types.h"
#include "diff/sides.h"

namespace compat {

// Decides where an inherited change is judged. A class that clients can hold answers for its own
// members; a hidden parent, or one from a dependency, is judged on the classes that extend it.
class Lineage {
 public:
  Lineage(const Sides& sides, Drift& drift) : sides_(sides), drift_(drift) {}

  bool AnswersForItself(const ClassDef& old_class) const;

  // Whether what `before` inherits has changed in a way that no parent answers for.
  bool InheritsDifferently(const ClassDef& before, const ClassDef& after);

  // Whether the class of this name, or what it inherits, has changed and does not answer for it.
  bool ChangedUnanswered(FullName name);

 private:
  const Sides& sides_;
  Drift& drift_;
  absl::flat_hash_map<FullName, bool> unanswered_;
};

// Loads, on all threads, the dependencies' classes that ChangedUnanswered will ask for. Left to
// it, every thread would wait for the same few ancestors, one after another.
void PreloadForeignAncestors(const Sides& sides, std::span<const ClassDef* const> old_classes);

}  // namespace compat
