#pragma once

#include <tuple>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/name.h"
#include "typing/type_system.h"

namespace compat {

struct Counterparts {
  OwnedMember before;  // Empty for an addition.
  OwnedMember after;   // Empty for a removal.
};

// Decides which new overload takes the place of which old one, for declarations and for class files
// alike. For one thread.
class OverloadMatcher {
 public:
  OverloadMatcher(TypeSystem& old_types, TypeSystem& new_types)
      : old_types_(old_types), new_types_(new_types) {}

  // Pairs the terms of one name that two classes declare or inherit. `after` may be null.
  //
  // Guarantees: each term is in exactly one pair; the order is that of the declarations; the time
  // grows linearly with the number of overloads.
  std::vector<Counterparts> Pair(const ClassDef& before, const ClassDef* after, Name name);

  // The pair that holds `term`, which `site` declares or inherits in the old or in the new release.
  Counterparts OfOld(const ClassDef& site, OwnedMember term);
  Counterparts OfNew(const ClassDef& site, OwnedMember term);

 private:
  struct Partners {
    absl::flat_hash_map<const Member*, OwnedMember> of_old;
    absl::flat_hash_map<const Member*, OwnedMember> of_new;
  };
  Partners& PartnersIn(const ClassDef& before, const ClassDef& after, Name name);

  TypeSystem& old_types_;
  TypeSystem& new_types_;
  absl::flat_hash_map<std::tuple<const ClassDef*, const ClassDef*, Name>, Partners> known_;
};

// Whether source code names this term itself. The others are judged with the member they serve.
bool IsWrittenBySource(const Member& term);

}  // namespace compat
