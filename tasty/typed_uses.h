#pragma once

#include <string_view>

#include "absl/functional/function_ref.h"
#include "apimodel/typed_use.h"
#include "tasty/trees/kind_of_term.h"

namespace compat::tasty {

// Unlike ReadUnit it reads every body, local and anonymous classes too. Errors give the cause.
void ReadTypedUses(std::string_view bytes, const KindOfTerm& kind_of_term,
                   absl::FunctionRef<void(const TypedUse&)> visit);

}  // namespace compat::tasty
