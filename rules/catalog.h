#pragma once

#include <span>

#include "rules/evidence.h"

namespace compat {

#define RULE(name) extern const DeclarationRule name;
#include "rules/catalog.def"
#undef RULE

std::span<const DeclarationRule* const> DeclarationRules();

}  // namespace compat
