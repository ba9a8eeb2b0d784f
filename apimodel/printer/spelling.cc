#include "apimodel/printer/spelling.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "support/text.h"

namespace compat::printer {
namespace {

constexpr auto kReservedWords = std::to_array<std::string_view>({
    "#",      ":",        "<-",       "<:",      "=",         "=>",     "=>>",     ">:",
    "?=>",    "@",        "abstract", "case",    "catch",     "class",  "def",     "do",
    "else",   "enum",     "export",   "extends", "false",     "final",  "finally", "for",
    "given",  "if",       "implicit", "import",  "lazy",      "match",  "new",     "null",
    "object", "override", "package",  "private", "protected", "return", "sealed",  "super",
    "then",   "this",     "throw",    "trait",   "true",      "try",    "type",    "val",
    "var",    "while",    "with",     "yield",
});
static_assert(std::ranges::is_sorted(kReservedWords));

bool IsOperatorCharacter(char c) {
  return std::string_view("!#%&*+-/:<=>?@\\^|~").find(c) != std::string_view::npos;
}

// Beyond ASCII a name is taken to need no backticks, be it of letters or of symbols.
bool IsWordCharacter(char c) {
  return absl::ascii_isalnum(c) || c == '_' || c == '$' || !absl::ascii_isascii(c);
}

std::string Escaped(uint32_t character, char quote) {
  if (character == '\n') return "\\n";
  if (character == '\r') return "\\r";
  if (character == '\t') return "\\t";
  if (character < ' ' || character > '~') return absl::StrFormat("\\u%04x", character);
  const auto plain = static_cast<char>(character);
  return plain == quote || plain == '\\' ? Concat('\\', plain) : Concat(plain);
}

template <typename Number>
std::string FloatingLiteral(Number number, std::string_view type, std::string_view suffix) {
  if (std::isnan(number)) return Concat(type, ".NaN");
  if (std::isinf(number)) return Concat(type, number > 0 ? ".Positive" : ".Negative", "Infinity");
  std::array<char, 32> buffer{};
  const std::string_view digits(
      buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr);
  const bool looks_whole = digits.find_first_of(".e") == std::string_view::npos;
  return Concat(digits, looks_whole ? ".0" : "", suffix);
}

}  // namespace

bool IsOperator(std::string_view name) {
  return !name.empty() && std::ranges::all_of(name, IsOperatorCharacter);
}

bool IsPlainIdentifier(std::string_view name) {
  if (name.empty() || absl::ascii_isdigit(name.front())) return false;
  if (std::ranges::binary_search(kReservedWords, name)) return false;
  const std::string_view word(name.begin(), std::ranges::find_if_not(name, IsWordCharacter));
  const std::string_view rest = name.substr(word.size());
  if (rest.empty()) return true;
  const bool may_end_in_operator =
      word.empty() || word.back() == '_' || !absl::ascii_isascii(word.back());
  return may_end_in_operator && IsOperator(rest);
}

std::string Identifier(Name name) {
  return IsPlainIdentifier(name.text()) ? Concat(name) : Concat('`', name, '`');
}

bool WouldAbsorbColon(std::string_view text) {
  return !text.empty() && (IsOperatorCharacter(text.back()) || text.back() == '_');
}

int OperatorPrecedence(std::string_view name) {
  constexpr std::array<std::string_view, kHighestOperatorPrecedence - 1> kRising = {
      "|", "^", "&", "=!", "<>", ":", "+-", "*/%"};
  int precedence = 1;
  for (const std::string_view characters : kRising) {
    if (Contains(characters, name.substr(0, 1))) break;
    ++precedence;
  }
  return precedence;
}

std::string StringLiteral(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    literal += absl::ascii_isascii(c) ? Escaped(static_cast<uint8_t>(c), '"') : Concat(c);
  }
  return literal + '"';
}

std::string Literal(const Constant& constant) {
  using enum Constant::Kind;
  switch (constant.kind) {
    case kUnit: return "()";
    case kNull: return "null";
    case kBoolean: return constant.bits != 0 ? "true" : "false";
    case kByte: return Concat('(', constant.bits, ": Byte)");
    case kShort: return Concat('(', constant.bits, ": Short)");
    case kChar: return Concat('\'', Escaped(static_cast<uint16_t>(constant.bits), '\''), '\'');
    case kLong: return Concat(constant.bits, 'L');
    case kFloat:
      return FloatingLiteral(std::bit_cast<float>(static_cast<uint32_t>(constant.bits)), "Float",
                             "f");
    case kDouble: return FloatingLiteral(std::bit_cast<double>(constant.bits), "Double", "");
    case kString: return StringLiteral(constant.text.text());
    default: return Concat(constant.bits);
  }
}

}  // namespace compat::printer
