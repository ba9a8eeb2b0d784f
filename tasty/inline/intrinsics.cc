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

}  // namespace compat::tasty
