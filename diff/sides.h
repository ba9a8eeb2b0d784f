#pragma once

#include <concepts>
#include <type_traits>
#include <utility>

#include "apimodel/universe.h"
#include "diff/overloads.h"
#include "diff/own_names.h"
#include "diff/subclasses.h"
#include "linkage/jvm_hierarchy.h"
#include "linkage/origins/class_origins.h"
#include "linkage/origins/member_origins.h"
#include "surface/reach.h"
#include "typing/answer.h"
#include "typing/client/casts.h"
#include "typing/type_system.h"

namespace compat {

// One version of the library, as one thread sees it.
struct Release {
  const Universe& universe;
  const Reach& reach;
  const ClassOrigins& classes;
  TypeSystem& types;
  JvmHierarchy& jvm;
  MemberOrigins& members;
  PhantomParameters& phantoms;

  CastSearch casts() const { return {types, phantoms}; }
};

// Both versions. A type operation that cannot tell gives its cautious answer and leaves a doubt
// behind. The doubt stays pending until the innermost Weigh or Ask around it collects it, and every
// rule runs inside one.
struct Sides {
  Release before;
  Release after;
  OverloadMatcher& overloads;
  const OwnNames& own_names;
  const Subclasses& old_subclasses;

  template <std::invocable Work>
  Doubted<std::invoke_result_t<Work>> Weigh(Work work) const {
    const Marks start = marks();
    auto value = work();
    return {std::move(value), TakeDoubtsSince(start)};
  }

  template <std::predicate Question>
  Answer Ask(Question question) const {
    auto [holds, doubts] = Weigh(question);
    return Answer(holds, std::move(doubts));
  }

  // Makes doubts pending again, for whoever relies on a result that was kept.
  void Recall(const Doubts& doubts) const { after.types.trail().Note(doubts); }
  template <typename Value>
  const Value& Recall(const Doubted<Value>& kept) const {
    if (!kept.doubts.empty()) Recall(kept.doubts);
    return kept.value;
  }

  using Marks = std::pair<typing::Trail::Mark, typing::Trail::Mark>;
  Marks marks() const { return {before.types.trail().mark(), after.types.trail().mark()}; }
  [[nodiscard]] Doubts TakeDoubtsSince(Marks start) const {
    if (marks() == start) return {};
    return own_names.RemovedFrom(before.types.trail().TakeSince(start.first) |
                                 after.types.trail().TakeSince(start.second));
  }
};

}  // namespace compat
