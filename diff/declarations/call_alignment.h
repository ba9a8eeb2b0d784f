#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "typing/client/opened_signature.h"

namespace compat {

class MemberPair;

// How a call that was written for the old signature reads against the new one.
struct CallAlignment {
  OpenedSignature after;  // In terms of the old parameters.
  // For each new parameter, the old one whose argument it gets; none if the compiler fills it in.
  std::vector<std::optional<size_t>> origins;
  bool needs_using = false;  // Evidence that was passed by hand must now follow `using`.
};

// None if the old clauses cannot be written for the new ones, whatever the types in them.
std::optional<CallAlignment> AlignCall(const MemberPair& pair, const OpenedSignature& before,
                                       Type new_type);

// Whether calls and overrides may write or omit an empty `()` as they like.
bool HasLooseParentheses(const MemberPair& pair);

}  // namespace compat
