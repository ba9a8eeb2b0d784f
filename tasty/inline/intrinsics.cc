#include "tasty/inline/intrinsics.h"

#include <algorithm>
#include <string_view>

#include "tasty/inline/operands.h"
#include "tasty/inline/staging.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {

std::optional<InlineStep> AsIntrinsic(TypeReader& types, const InlineUse& callee,
                                      const Call& call) {
  using enum InlineStep::Kind;
  const auto on_first = [&](bool is_type, InlineStep::Kind kind) -> std::optional<InlineStep> {
    const auto first = std::ranges::find(call.arguments, is_type, &Call::Argument::is_type);
    if (first == call.arguments.end()) return std::nullopt;
    const Type type = is_type ? types.Read(first->tree) : KnownValue(types, first->tree);
    return type ? std::optional(InlineStep{.kind = kind, .type = type}) : std::nullopt;
  };
  const auto on_type = [&](InlineStep::Kind kind) { return on_first(true, kind); };
  const auto on_term = [&](InlineStep::Kind kind) { return on_first(false, kind); };

  const std::string_view name = callee.member.text();
  if (PackageOf(callee.owner) == Known().compiletime) {
    if (name == "summonInline" || name == "summonAll") return on_type(kSummon);
    if (name == "constValue") return on_type(kConstant);
    if (name == "requireConst") return on_term(kConstant);
    if (name == "error") return InlineStep{.kind = kError};
  }
  if (IsQuotedMethod(callee, "Expr", "summon")) return on_type(kTrySummon);
  if (IsQuotedMethod(callee, "Expr", "apply")) return on_type(kResult);
  if (name == "valueOrAbort" || name == "valueOrError") return on_term(kConstant);
  if (IsOfReflection(callee) && (name.starts_with("error") || name == "throwError")) {
    return InlineStep{.kind = kError};
  }
  return std::nullopt;
}

std::optional<InlineStep> AsDemand(TypeReader& types, const Tree& term) {
  const Call call = ReadCall(types.trees(), term);
  InlineUse callee = ReadSelection(types, call.function);
  if (callee.member.text() == "value" && IsOfReflection(callee))
    callee.member = Name("valueOrAbort");
  std::optional<InlineStep> step = AsIntrinsic(types, callee, call);
  if (step && step->kind == InlineStep::Kind::kTrySummon) step->kind = InlineStep::Kind::kSummon;
  const bool is_demand = step && (step->kind == InlineStep::Kind::kSummon ||
                                  step->kind == InlineStep::Kind::kConstant);
  return is_demand ? step : std::nullopt;
}

bool Aborts(TypeReader& types, Tree term) {
  term = types.trees().Unshare(term);
  while (term.tag == Tag::kBlock || term.tag == Tag::kTyped) term = term.content.NextUnshared();
  const Call call = ReadCall(types.trees(), term);
  const std::optional<InlineStep> step =
      AsIntrinsic(types, ReadSelection(types, call.function), call);
  return step && step->kind == InlineStep::Kind::kError;
}

}  // namespace compat::tasty
