#include "typing/constant_ops.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>

#include "apimodel/type_builders.h"
#include "support/text.h"
#include "typing/expansion.h"
#include "typing/known_names.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

using ConstantKind = Constant::Kind;

// Concatenation can double a string at each step.
constexpr size_t kMaxFoldedText = 65535;

Type Literal(bool value) { return Type::Of(Constant{ConstantKind::kBoolean, value ? 1 : 0}); }
Type Literal(int32_t value) { return Type::Of(Constant{ConstantKind::kInt, value}); }
Type Literal(int64_t value) { return Type::Of(Constant{ConstantKind::kLong, value}); }
Type Literal(float value) {
  return Type::Of(Constant{ConstantKind::kFloat, std::bit_cast<int32_t>(value)});
}
Type Literal(double value) {
  return Type::Of(Constant{ConstantKind::kDouble, std::bit_cast<int64_t>(value)});
}
Type TextLiteral(std::string_view text) {
  return Type::Of(Constant{.kind = ConstantKind::kString, .text = Name(text)});
}

// The JVM's conversion: from floating point it saturates, between integers it wraps.
template <typename To, typename From>
To JvmCast(From value) {
  if constexpr (std::is_floating_point_v<From> && std::is_integral_v<To>) {
    if (std::isnan(value)) return 0;
    using Range = std::numeric_limits<To>;
    if (value >= static_cast<From>(Range::max())) return Range::max();
    if (value <= static_cast<From>(Range::min())) return Range::min();
  }
  return static_cast<To>(value);
}

// Integers are computed without a sign, where overflow wraps as it does on the JVM.
template <typename Number>
auto Wrapping(Number value) {
  if constexpr (std::is_integral_v<Number>) {
    return static_cast<std::make_unsigned_t<Number>>(value);
  } else {
    return value;
  }
}

template <typename Number>
Type FoldUnary(std::string_view op, Number a) {
  const auto negated = static_cast<Number>(-Wrapping(a));
  if (op == "Negate") return Literal(negated);
  if (op == "Abs") return Literal(a < 0 ? negated : a);
  if (op == "ToInt") return Literal(JvmCast<int32_t>(a));
  if (op == "ToLong") return Literal(JvmCast<int64_t>(a));
  if (op == "ToFloat") return Literal(JvmCast<float>(a));
  if (op == "ToDouble") return Literal(JvmCast<double>(a));
  if constexpr (std::is_integral_v<Number>) {
    if (op == "S") return Literal(static_cast<Number>(Wrapping(a) + 1));
    if (op == "NumberOfLeadingZeros") return Literal(int32_t{std::countl_zero(Wrapping(a))});
    if (op == "ToString") return TextLiteral(Concat(a));
    if (op == "ToChar") return Type::Of(Constant{ConstantKind::kChar, static_cast<uint16_t>(a)});
  }
  return {};
}

template <typename Integer>
Type FoldIntegers(std::string_view op, Integer a, Integer b) {
  const auto bits = Wrapping(a);
  const auto shift = Wrapping(b) % (sizeof(Integer) * 8);
  if (op == "/" && b != 0) return Literal(b == -1 ? static_cast<Integer>(-bits) : a / b);
  if (op == "%" && b != 0) return Literal(b == -1 ? Integer{0} : a % b);
  if (op == "^") return Literal(static_cast<Integer>(bits ^ Wrapping(b)));
  if (op == "BitwiseAnd") return Literal(static_cast<Integer>(bits & Wrapping(b)));
  if (op == "BitwiseOr") return Literal(static_cast<Integer>(bits | Wrapping(b)));
  if (op == "<<") return Literal(static_cast<Integer>(bits << shift));
  if (op == ">>") return Literal(static_cast<Integer>(a >> shift));
  if (op == ">>>") return Literal(static_cast<Integer>(bits >> shift));
  return {};
}

template <typename Number>
Type FoldBinary(std::string_view op, Number a, Number b) {
  if (op == "+") return Literal(static_cast<Number>(Wrapping(a) + Wrapping(b)));
  if (op == "-") return Literal(static_cast<Number>(Wrapping(a) - Wrapping(b)));
  if (op == "*") return Literal(static_cast<Number>(Wrapping(a) * Wrapping(b)));
  if (op == "<") return Literal(a < b);
  if (op == ">") return Literal(a > b);
  if (op == "<=") return Literal(a <= b);
  if (op == ">=") return Literal(a >= b);
  if (op == "Min") return Literal(std::min(a, b));
  if (op == "Max") return Literal(std::max(a, b));
  if constexpr (std::is_integral_v<Number>) {
    return FoldIntegers(op, a, b);
  } else {
    if (op == "/") return Literal(a / b);
    return op == "%" ? Literal(std::fmod(a, b)) : Type();
  }
}

template <typename Number>
Number ValueOf(const Constant& constant) {
  using Bits = std::conditional_t<sizeof(Number) == sizeof(int32_t), int32_t, int64_t>;
  return std::bit_cast<Number>(static_cast<Bits>(constant.bits));
}

using Operands = std::span<const Constant>;

template <typename Number>
Type FoldNumbers(std::string_view op, Operands operands) {
  const auto first = ValueOf<Number>(operands[0]);
  if (operands.size() == 1) return FoldUnary(op, first);
  return FoldBinary(op, first, ValueOf<Number>(operands[1]));
}

Type FoldBooleans(std::string_view op, Operands operands) {
  const bool a = operands.front().bits != 0;
  const bool b = operands.back().bits != 0;
  if (op == "!") return Literal(!a);
  if (op == "&&") return Literal(a && b);
  if (op == "||") return Literal(a || b);
  return op == "^" ? Literal(a != b) : Type();
}

Type FoldStrings(std::string_view op, Operands operands) {
  const std::string_view text = operands.front().text.text();
  if (op == "+") {
    const std::string joined = Concat(text, operands.back().text);
    return joined.size() <= kMaxFoldedText ? TextLiteral(joined) : Type();
  }
  // The others count UTF-16 units, which only in ASCII are bytes.
  if (std::ranges::any_of(text, [](unsigned char c) { return c >= 0x80; })) return {};
  if (op == "Length") return Literal(static_cast<int32_t>(text.size()));
  const auto last = static_cast<size_t>(operands.back().bits);
  if (op == "CharAt" && last < text.size()) {
    return Type::Of(Constant{ConstantKind::kChar, text[last]});
  }
  if (op != "Substring" || operands.size() != 3) return {};
  const auto first = static_cast<size_t>(operands[1].bits);
  if (first > last || last > text.size()) return {};
  return TextLiteral(text.substr(first, last - first));
}

Type FoldAny(std::string_view op, Operands operands) {
  const Constant& first = operands.front();
  const bool are_equal = first.Fields() == operands.back().Fields();
  if (op == "==") return Literal(are_equal);
  if (op == "!=") return Literal(!are_equal);
  if (op == "IsConst") return Literal(true);
  if (op != "ToString") return {};
  switch (first.kind) {
    case ConstantKind::kString: return Type::Of(first);
    case ConstantKind::kBoolean: return TextLiteral(first.bits != 0 ? "true" : "false");
    case ConstantKind::kInt:
    case ConstantKind::kLong: return TextLiteral(Concat(first.bits));
    default: return {};
  }
}

// The object in scala.compiletime.ops that declares the operation: "int", "string"...; or empty.
std::string_view FamilyOf(const Applied& operation) {
  if (!operation.constructor.Is<TypeRef>()) return {};
  const Type prefix = PrefixOf(operation.constructor);
  const auto* guessed = prefix.As<PackageRef>();
  if (guessed == nullptr && !PrefixOf(prefix).Is<PackageRef>()) return {};
  const FullName holder = guessed != nullptr ? guessed->package : SpelledClass(prefix);
  return holder.owner() == Known().compiletime_ops ? holder.name().text() : std::string_view();
}

std::string_view OperatorOf(const Applied& operation) {
  return operation.constructor.As<TypeRef>()->name.text();
}

}  // namespace

Type FoldConstants(Context& context, const Applied& operation) {
  const std::string_view family = FamilyOf(operation);
  if (family.empty() || operation.arguments.empty()) return {};
  absl::InlinedVector<Constant, 3> operands;
  for (const Type argument : operation.arguments) {
    const auto* constant = CanonicalPath(context, argument).As<Constant>();
    if (constant == nullptr) return {};
    operands.push_back(*constant);
  }
  const std::string_view op = OperatorOf(operation);
  if (family == "int") return FoldNumbers<int32_t>(op, operands);
  if (family == "long") return FoldNumbers<int64_t>(op, operands);
  if (family == "float") return FoldNumbers<float>(op, operands);
  if (family == "double") return FoldNumbers<double>(op, operands);
  if (family == "boolean") return FoldBooleans(op, operands);
  if (family == "string") return FoldStrings(op, operands);
  return family == "any" ? FoldAny(op, operands) : Type();
}

bool IsSuccessor(const Applied& operation) {
  return FamilyOf(operation) == "int" && OperatorOf(operation) == "S" &&
         operation.arguments.size() == 1;
}

Type Predecessor(Context& context, Type type) {
  const auto* constant = CanonicalPath(context, type).As<Constant>();
  if (constant == nullptr || constant->kind != ConstantKind::kInt || constant->bits <= 0) return {};
  return Literal(static_cast<int32_t>(constant->bits - 1));
}

}  // namespace compat::typing
