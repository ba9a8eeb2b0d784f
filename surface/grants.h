#pragma once

#include <deque>
#include <optional>
#include <utility>

#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "surface/exclusion_filter.h"
#include "surface/reach_map.h"
#include "typing/type_system.h"

namespace compat {

// A class whose uses have grown.
struct Gain {
  const ClassDef* cls;
  ClassUses had;
  ClassUses has;
  const Leak* leak;

  ClassUses gained() const { return has - had; }
  Lead Onward(LeakStep::Route route, const Member* member = nullptr) const {
    return {route, {cls, member}, leak};
  }
};

// What clients have been found to reach so far, and the gains whose consequences are still to be
// drawn. Only the library's own declarations get in, and none that the maintainer excludes.
class Grants {
 public:
  Grants(const Universe& universe, const ExclusionFilter& exclusions)
      : universe_(universe), exclusions_(exclusions) {}

  // With no lead, clients need none: they can name the class.
  void Grant(const ClassDef& cls, ClassUses uses, const std::optional<Lead>& lead);
  // Whether that is news.
  bool Grant(OwnedMember member, MemberUse use, const Lead& lead);
  void AddOpenSubclass(const ClassDef& parent, const ClassDef& subclass);
  void RecordBody(const Member& method, const UsedMembers& used) {
    map_.bodies.try_emplace(&method, used);
  }

  bool IsOwn(const ClassDef& cls) const { return universe_.FindLibraryClass(cls.name) == &cls; }
  bool Admits(OwnedMember member) const {
    return IsOwn(*member.owner) && !exclusions_.Covers(member);
  }
  // Clients can write its name, with no leak.
  bool IsPublic(const ClassDef& cls) const;
  const Leak* Complete(const Lead& lead, LeakStep::Place to);

  std::optional<Gain> NextGain();

  const ReachMap& map() const { return map_; }
  ReachMap Take() && { return std::move(map_); }

 private:
  const Universe& universe_;
  const ExclusionFilter& exclusions_;
  ReachMap map_;
  std::deque<Gain> gains_;
};

}  // namespace compat
