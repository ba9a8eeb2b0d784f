#include "typing/client/inferred_arguments.h"

#include <algorithm>
#include <span>
#include <vector>

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "typing/client/conformance.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

bool IsFunctionFrom(Type type, Type variable) {
  if (!IsFunctionType(type)) return false;
  const std::span<const Type> arguments = type.As<Applied>()->arguments;
  return std::ranges::any_of(arguments.first(arguments.size() - 1),
                             [&](Type input) { return Mentions(input, variable); });
}

// The types of the plain or the context parameters that mention the variable.
std::vector<Type> ParamsThatMention(const OpenedSignature& method, Type variable, bool contextual) {
  std::vector<Type> found;
  for (size_t i = 0; i < method.params.size(); ++i) {
    const Param& param = method.params[i];
    if (!IsTypeParam(param) && IsContextual(ClauseOf(method, i)) == contextual &&
        Mentions(param.type, variable)) {
      found.push_back(param.type);
    }
  }
  return found;
}

bool KeptLiteralType(TypeSystem& types, const OpenedSignature& before, size_t type_param,
                     Type new_bounds) {
  const Type variable = before.references[type_param];
  const auto asks_for_singleton = [&](Type bounds) {
    return types.IsSubtype(bounds.As<Bounds>()->high, Standard().singleton);
  };
  return asks_for_singleton(before.params[type_param].type) && !asks_for_singleton(new_bounds) &&
         (Mentions(before.result, variable) ||
          !ParamsThatMention(before, variable, /*contextual=*/true).empty());
}

// Where only a search determines the type argument, its bounds pick the given.
bool ChoseAmongGivens(TypeSystem& types, const OpenedSignature& before, size_t type_param,
                      Type new_bounds) {
  const Type variable = before.references[type_param];
  if (!ParamsThatMention(before, variable, /*contextual=*/false).empty()) return false;
  return std::ranges::any_of(
      ParamsThatMention(before, variable, /*contextual=*/true), [&](Type evidence) {
        const auto is_supplied_within = [&](Type bounds) {
          return IsSuppliedEverywhere(types, MapChildren(evidence, [&](Type argument) {
                                        return argument == variable ? bounds : argument;
                                      }));
        };
        return evidence.Is<Applied>() && KindOf(new_bounds) == 0 &&
               is_supplied_within(before.params[type_param].type) &&
               !is_supplied_within(new_bounds);
      });
}

}  // namespace

bool BoundsGuidedInference(TypeSystem& types, const OpenedSignature& before, size_t type_param,
                           Type new_bounds) {
  const Type old_high = before.params[type_param].type.As<Bounds>()->high;
  if (types.IsSubtype(new_bounds.As<Bounds>()->high, old_high)) return false;
  return TypesLambdaBeforeItIsKnown(before, type_param, Language::kScala3) ||
         KeptLiteralType(types, before, type_param, new_bounds) ||
         ChoseAmongGivens(types, before, type_param, new_bounds);
}

bool TypesLambdaBeforeItIsKnown(const OpenedSignature& method, size_t type_param,
                                Language language) {
  const Type variable = method.references[type_param];
  std::span<const Param> rest = method.params;
  for (const Clause clause : method.clauses) {
    const std::span<const Param> params = rest.first(clause.size);
    rest = rest.subspan(clause.size);
    if (clause.kind != Clause::Kind::kPlain) continue;
    const auto needs = [&](const Param& param) { return IsFunctionFrom(param.type, variable); };
    const auto tells = [&](const Param& param) {
      return !needs(param) && Mentions(param.type, variable);
    };
    // Scala 2 learns nothing from the other arguments of the same list.
    const bool is_told = std::ranges::any_of(params, tells);
    if (std::ranges::any_of(params, needs)) return !is_told || language == Language::kScala2;
    if (is_told) return false;
  }
  return false;
}

}  // namespace compat
