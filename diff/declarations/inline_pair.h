#pragma once

#include <vector>

#include "absl/functional/function_ref.h"
#include "diff/declarations/class_pair.h"
#include "diff/subject.h"
#include "surface/expansion.h"
#include "typing/answer.h"

namespace compat {

// Both expansions of one call. The types of their steps are ready to be compared in the new
// universe, and speak of the old method's parameters.
struct ExpansionPair {
  Expansion before;
  Expansion after;
  std::vector<Type> context;  // What old calls had to find for the method's `using` parameters.
  Doubts unresolved;          // Why some of their calls may not have been entered.

  bool IsCutShort() const { return before.is_cut_short || after.is_cut_short; }
};

// A method that clients can call, and that is inline in both versions.
class InlinePair {
 public:
  InlinePair(const ClassPair& site, OwnedMember before, OwnedMember after)
      : site_(site), before_(before), after_(after) {}

  const ClassPair& site() const { return site_; }
  const Member& before() const { return *before_.member; }
  const Member& after() const { return *after_.member; }
  Subject subject() const { return {site_.before().name, before_, after_}; }

  bool BodyChanged() const;
  // The first of the inline methods and macro code behind it that changed, if any. Without
  // `through_api`, those that clients can call as inline methods of their own are left out.
  OwnedMember ChangedHelper(bool through_api) const;
  bool CodeChanged() const { return BodyChanged() || ChangedHelper(/*through_api=*/true); }
  // Whether its old code uses a member of the library whose type may have changed.
  bool UsesRetypedMember() const;

  // Both bodies were read in full, and take their parameters in the same places.
  bool CanBeExpanded() const;
  ExpansionPair Expansions(Detail detail) const;

 private:
  const ClassPair& site_;
  OwnedMember before_;
  OwnedMember after_;
};

// Those that the old class declares, or inherits from a dependency's class that changed. Opens no
// dependency for one of its own whose signature is unchanged.
void ForEachInlinePair(const ClassPair& site, absl::FunctionRef<void(const InlinePair&)> visit);

// As IsSubtype, but where a type is known only roughly, its class is all that counts.
bool MayConform(TypeSystem& types, Type sub, Type super);
// It has Any or a wildcard, which may stand for what a tree did not show.
bool IsRough(Type type);

}  // namespace compat
