#pragma once

#include <deque>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "surface/access.h"
#include "surface/exclusion_filter.h"
#include "surface/leak.h"
#include "typing/type_system.h"

namespace compat {

struct ReachedClass {
  ClassUses uses;
  const Leak* leak = nullptr;
  std::vector<const ClassDef*> open_subclasses;  // The direct ones that clients can inherit from.
};

// The uses that a member has whatever its access: kInlined and kMention.
struct ReachedMember {
  EnumSet<MemberUse> uses;
  const Leak* leak = nullptr;
};

// All that clients reach in one library.
struct ReachMap {
  absl::flat_hash_map<FullName, ReachedClass> classes;
  absl::flat_hash_map<const Member*, ReachedMember> members;
  absl::flat_hash_map<const Member*, UsedMembers> bodies;
  std::deque<Leak> leaks;  // Where the others point.

  const ReachedClass& Of(const ClassDef& cls) const;
  ReachedMember Of(const Member& member) const;
};

// Starts from the classes that clients can name, and follows parents, signatures, mirrors, inline
// bodies and macros until nothing more is found.
//
// Guarantees: each class is visited once for each use that it gains, each type once in each
// position, and each body once. The result, leaks included, depends only on the order of the
// library's files. A dependency is opened only to count the abstract methods of a hidden parameter
// type.
ReachMap MapReach(const Universe& universe, const ExclusionFilter& exclusions);

}  // namespace compat
