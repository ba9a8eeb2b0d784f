#pragma once

#include <array>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "apimodel/universe.h"
#include "diff/sides.h"
#include "surface/exclusions.h"

namespace compat {

// Two releases, ready to be compared on every thread. Both universes must outlive it.
class ReleasePair {
 public:
  ReleasePair(const Universe& before, const Universe& after, Exclusions exclusions);

  // An entry for each thread of ParallelFor.
  std::span<const Sides> workers() const { return sides_; }
  // For work on the calling thread.
  const Sides& sides() const { return sides_.front(); }
  const Exclusions& exclusions() const { return exclusions_; }

 private:
  // What all threads know of one release.
  struct Shared {
    Shared(const Universe& of, const Exclusions& exclusions)
        : universe(of), reach(of, exclusions), classes(of) {}
    const Universe& universe;
    Reach reach;
    ClassOrigins classes;
  };

  // What one thread remembers of it.
  struct Caches {
    explicit Caches(const Shared& of)
        : shared(of),
          types(of.universe),
          jvm(of.universe),
          members(of.classes, types),
          phantoms(of.universe) {}
    Release View() {
      return {shared.universe, shared.reach, shared.classes, types, jvm, members, phantoms};
    }
    const Shared& shared;
    TypeSystem types;
    JvmHierarchy jvm;
    MemberOrigins members;
    PhantomParameters phantoms;
  };

  Exclusions exclusions_;
  OwnNames own_names_;
  Subclasses old_subclasses_;
  std::array<std::optional<Shared>, 2> shared_;
  std::deque<Caches> caches_;
  std::deque<OverloadMatcher> matchers_;
  std::vector<Sides> sides_;
};

}  // namespace compat
