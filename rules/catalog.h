#pragma once

#include <span>

#include "rules/rule.h"

namespace compat {

#define RULE(name) extern const Rule name;
#include "rules/catalog.def"
#undef RULE

// In the order of catalog.def.
std::span<const Rule* const> Catalog();

// Those that compare the signatures of two terms.
std::span<const Rule* const> SignatureRules();

}  // namespace compat
