#pragma once

#include <optional>

#include "apimodel/inline_body.h"
#include "tasty/inline/selection.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// The kind and the type of the step that a call stands for, if its callee is one of those in
// `scala.compiletime` and `scala.quoted` that summon, need a constant, or reject the call.
std::optional<InlineStep> AsIntrinsic(TypeReader& types, const InlineUse& callee, const Call& call);

// What macro code needs, if it aborts whenever this term is None: `Expr.summon[T]` or `x.value`.
std::optional<InlineStep> AsDemand(TypeReader& types, const Tree& term);
// Whether the term does nothing but reject the call.
bool Aborts(TypeReader& types, Tree term);

}  // namespace compat::tasty
