#pragma once

#include <string>
#include <string_view>

#include "apimodel/type.h"

// Scala's lexical syntax: identifiers, operators and literals.

namespace compat::printer {

bool IsOperator(std::string_view name);
bool IsPlainIdentifier(std::string_view name);

// In backticks if it is a keyword or no identifier.
std::string Identifier(Name name);

// Whether a colon right after `text` would become part of its last name.
bool WouldAbsorbColon(std::string_view text);

// From 1 for `|` upwards, by the operator's first character.
int OperatorPrecedence(std::string_view name);
inline constexpr int kHighestOperatorPrecedence = 9;

std::string StringLiteral(std::string_view text);

// Requires a kind other than kClass.
std::string Literal(const Constant& constant);

}  // namespace compat::printer
