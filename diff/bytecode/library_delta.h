#pragma once

#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "apimodel/universe.h"
#include "diff/assumptions.h"
#include "diff/bytecode/class_delta.h"
#include "diff/sides.h"
#include "support/lazy.h"
#include "support/text_hash.h"

namespace compat {

// Where the class files of two releases differ, and which classes inherit a difference.
//
// A class that moved into a dependency is compared with what is there. Where the dependencies
// differ, so are the supertypes that the library takes from them.
class LibraryDelta {
 public:
  LibraryDelta(const Sides& sides, AssumedUnchanged& assumed);

  // The classes that differ or that extend one that does, in the old library's order.
  std::span<const ClassDelta* const> affected() const { return affected_; }
  // Null for a class that was not compared. Those of the library lie in its order.
  const ClassDelta* Find(std::string_view binary_name) const;
  // False if no class gained, lost or altered a member of this name and descriptor.
  bool MayHaveChanged(JvmKey key) const;

  // The old library's interfaces that implement a method.
  std::span<const JvmClass* const> OldImplementers(JvmKey key) const;
  // A transparent method is inlined before its caller is pickled, so clients' TASTy names what it
  // uses.
  bool IsUsedTransparently(OwnedMember member) const;

 private:
  void AddForeignSupertypes(AssumedUnchanged& assumed);
  void FindAffected(size_t own_count);

  const Universe& before_;
  const Universe& after_;
  std::vector<ClassDelta> deltas_;  // The library's own come first.
  TextMap<const ClassDelta*> by_name_;
  std::vector<const ClassDelta*> affected_;

  Lazy<absl::flat_hash_set<JvmKey>> changed_keys_;
  Lazy<absl::flat_hash_map<JvmKey, std::vector<const JvmClass*>>> old_implementers_;
  Lazy<absl::flat_hash_set<std::pair<FullName, Name>>> used_transparently_;
};

}  // namespace compat
