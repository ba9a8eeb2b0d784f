#pragma once

#include <algorithm>
#include <vector>

#include "apimodel/substitution.h"
#include "typing/context.h"

namespace compat::typing {

// Two binders, opened with the same fresh parameters, which have the bounds of the right one.
// Requires: they have equally many parameters.
class BinderPair {
 public:
  BinderPair(Context& context, Type left, Type right) : left_(left), right_(right) {
    if (left.MentionsParams() || right.MentionsParams()) params_ = context.OpenFresh(right);
  }

  size_t size() const { return ParamsOf(left_).size(); }
  Type Left(Type part) const { return Substitute(part, BinderIdOf(left_), params_); }
  Type Right(Type part) const { return Substitute(part, BinderIdOf(right_), params_); }
  Type LeftParam(size_t index) const { return Left(ParamsOf(left_)[index].type); }
  Type RightParam(size_t index) const { return Right(ParamsOf(right_)[index].type); }

 private:
  Type left_;
  Type right_;
  std::vector<Type> params_;
};

// Whether the methods have equally many parameters, in clauses of equal sizes.
inline bool SameClauseSizes(const Method& a, const Method& b) {
  return a.params.size() == b.params.size() &&
         std::ranges::equal(a.clauses, b.clauses, {}, &Clause::size, &Clause::size);
}

}  // namespace compat::typing
