#include "tasty/trees/constants.h"

namespace compat::tasty {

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

}  // namespace compat::tasty
