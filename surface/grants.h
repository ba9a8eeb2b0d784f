#pragma once

#include <deque>
#include <optional>
#include <utility>

#include "apimodel/declaration.h"
#include "surface/exclusion_filter.h"
#include "surface/reach_map.h"
#include "typing/type_system.h"

namespace compat {

// A class whose uses have grown.
struct Gain {
  const ClassDef* cls;
  ClassUses had;
  ClassUses has;

  ClassUses gained() const { return has - had; }
};

// What clients have been found to reach so far, and the gains whose consequences are still to be
// drawn. Nothing that the maintainer excludes gets in.
class Grants {
 public:
  explicit Grants(const ExclusionFilter& exclusions) : exclusions_(exclusions) {}

  void Grant(const ClassDef& cls, ClassUses uses, const Leak& leak);
  // Whether that is news.
  bool GrantInlined(OwnedMember term, const Leak& leak);
  void AddHeir(const ClassDef& parent, const ClassDef& heir);

  std::optional<Gain> NextGain();

  const ReachMap& map() const { return map_; }
  ReachMap Take() && { return std::move(map_); }

 private:
  const ExclusionFilter& exclusions_;
  ReachMap map_;
  std::deque<Gain> gains_;
};

}  // namespace compat
