#include "rules/signatures/shape_claims.h"

#include <algorithm>
#include <optional>

#include "rules/claims.h"

namespace compat {
namespace {

// The plainest source that no longer lines up with the new parameter lists.
Use UseThatNoLongerLinesUp(const MemberPair& pair) {
  if (pair.IsPassedAsFunction() && pair.OnlyCalled().Signature().CallsLineUp().IsYes()) {
    return Use::kFunctionValue;
  }
  const bool has_type_arguments =
      std::ranges::any_of(pair.Signature().before().params, IsTypeParam);
  const bool is_of_type_parameters =
      pair.Signature().shape()->aspect == ShapeChange::Aspect::kTypeParameters;
  return has_type_arguments && is_of_type_parameters ? Use::kTypeArgument : PlainUseOf(pair);
}

}  // namespace

void AddChangeOfShape(const MemberPair& pair, ShapeChange::Aspect aspect, Evidence& evidence) {
  const std::optional<ShapeChange>& shape = pair.Signature().shape();
  if (!shape || shape->aspect != aspect) return;
  // In TASTy, implicit arguments are written out like any others.
  if (!shape->is_spelling_only && !shape->only_loses_implicit)
    evidence.Add({kTastyOnly, {PlainUseOf(pair)}, shape->what});
  if (const Answer lines_up = pair.Signature().CallsLineUp(); !lines_up.IsYes()) {
    evidence.AddIf(!lines_up, {kSourceOnly, {UseThatNoLongerLinesUp(pair)}, shape->what});
  }
  if (const CallAlignment* call = pair.Signature().call(); call != nullptr && call->needs_using) {
    evidence.Add({kSourceOnly, {Use::kExplicitEvidence}, shape->what});
  }

  // Scala 2 lets an override add or drop empty parentheses, and Scala 3 lets it add `implicit`.
  const bool overrides_compile =
      shape->is_spelling_only ||
      (shape->only_loses_implicit && pair.new_member().owner->language == Language::kScala3) ||
      (shape->is_parentheses_only &&
       (pair.new_member().owner->language == Language::kScala2 || HasLooseParentheses(pair)));
  if (!overrides_compile && pair.ClientsCan(MemberUse::kOverride)) {
    evidence.Add({kTastyAndSource, {Use::kOverride}, shape->what});
  }
}

}  // namespace compat
