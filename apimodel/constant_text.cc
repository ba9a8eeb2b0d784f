#include "apimodel/constant_text.h"

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>

#include "apimodel/type_builders.h"

namespace compat {
namespace {

template <typename Real>
std::string ShortestDigits(Real value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

}  // namespace

std::string PlainText(const Constant& constant) {
  using enum Constant::Kind;
  switch (constant.kind) {
    case kUnit: return "()";
    case kNull: return "null";
    case kBoolean: return constant.bits != 0 ? "true" : "false";
    case kFloat: return ShortestDigits(std::bit_cast<float>(static_cast<int32_t>(constant.bits)));
    case kDouble: return ShortestDigits(std::bit_cast<double>(constant.bits));
    case kString: return std::string(constant.text.text());
    case kClass: return std::string(SpelledClass(constant.class_of).name().text());
    default: return std::to_string(constant.bits);
  }
}

}  // namespace compat
