#include "tasty/constants.h"

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>

namespace compat::tasty {
namespace {

template <typename Real>
std::string SpellReal(Real value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

}  // namespace

Constant ReadConstant(Tree tree, NameTable& names) {
  using enum Constant::Kind;
  TreeCursor& in = tree.content;
  switch (tree.tag) {
    case Tag::kUnitConst: return {kUnit};
    case Tag::kNullConst: return {kNull};
    case Tag::kFalseConst: return {kBoolean, 0};
    case Tag::kTrueConst: return {kBoolean, 1};
    case Tag::kByteConst: return {kByte, in.Signed()};
    case Tag::kShortConst: return {kShort, in.Signed()};
    case Tag::kCharConst: return {kChar, in.Nat()};
    case Tag::kIntConst: return {kInt, in.Signed()};
    case Tag::kLongConst: return {kLong, in.Signed()};
    case Tag::kFloatConst: return {kFloat, in.Signed()};
    case Tag::kDoubleConst: return {kDouble, in.Signed()};
    case Tag::kStringConst: return {.kind = kString, .text = names.Get(in.Nat())};
    default: Unexpected(tree, "a constant");
  }
}

std::string SpellConstant(const Constant& constant) {
  using enum Constant::Kind;
  switch (constant.kind) {
    case kUnit: return "()";
    case kNull: return "null";
    case kBoolean: return constant.bits != 0 ? "true" : "false";
    case kFloat: return SpellReal(std::bit_cast<float>(static_cast<int32_t>(constant.bits)));
    case kDouble: return SpellReal(std::bit_cast<double>(constant.bits));
    case kString: return std::string(constant.text.text());
    default: return std::to_string(constant.bits);
  }
}

}  // namespace compat::tasty
