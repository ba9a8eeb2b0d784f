#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "diff/declarations/call_alignment.h"
#include "diff/declarations/shape_change.h"
#include "typing/answer.h"
#include "typing/client/casts.h"
#include "typing/client/opened_signature.h"

namespace compat {

class MemberPair;

// An old parameter, and the new one that gets its argument.
struct ParameterPair {
  const Param& before;
  const Param& after;
  uint32_t old_index;
  uint32_t new_index;
};

// The types of two terms side by side, both in the new universe.
class SignaturePair {
 public:
  explicit SignaturePair(const MemberPair& pair);

  // If not, there is nothing for a rule to look at.
  bool MayDiffer() const { return static_cast<bool>(old_type_); }
  bool ReadsDifferently() const { return reads_differently_; }

  // These require MayDiffer().
  Type old_type() const { return old_type_; }
  Type new_type() const { return new_type_; }
  const OpenedSignature& before() const { return before_; }

  // How the parameter lists differ, whatever the types in them.
  const std::optional<ShapeChange>& shape() const { return shape_; }
  // Whether the old parameter lists can still be written for the new ones.
  Answer CallsLineUp() const { return Answer(call_.value.has_value(), call_.doubts); }
  // The new signature in terms of the old parameters; null if they read the same or do not line up.
  const CallAlignment* call() const { return call_.value ? &*call_.value : nullptr; }
  // Both are empty without a call().
  std::vector<ParameterPair> TermParameters() const { return Parameters(/*of_types=*/false); }
  std::vector<ParameterPair> TypeParameters() const { return Parameters(/*of_types=*/true); }

  // Whether the parameters differ in more than their names and defaults.
  bool TakesOtherArguments() const;

  // TASTy finds a method by its erased signature.
  Answer ParametersEraseDifferently() const;
  Answer ResultErasesDifferently() const;
  // Whether a compiled call may still link, and so get as far as the casts around it.
  bool ReachesCasts() const;
  // For callers, and for those clients that hand values to the library: overrides and assignments.
  Doubted<Miscast> MiscastIn(Miscast (CastSearch::*part)(Type caller, Type callee)) const;

 private:
  std::vector<ParameterPair> Parameters(bool of_types) const;
  const Doubted<std::pair<ErasedSignature, ErasedSignature>>& Erasures() const;
  Doubts DoubtsInErasing(Type was, Type is) const;

  const MemberPair& pair_;
  Type old_type_;
  Type new_type_;
  bool reads_differently_ = false;
  OpenedSignature before_{Type()};
  std::optional<ShapeChange> shape_;
  Doubted<std::optional<CallAlignment>> call_;
  mutable std::optional<Doubted<std::pair<ErasedSignature, ErasedSignature>>> erasures_;
};

}  // namespace compat
