#include "typing/client/implicit_scope.h"

#include <algorithm>
#include <vector>

#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "typing/client/inference.h"

namespace compat {
namespace {

// How many instances may be built on one another, and how deep type arguments are searched.
constexpr int kSearchDepth = 3;

bool IsSupplied(TypeSystem& types, Type wanted, int depth);

void AddCompanions(TypeSystem& types, Type type, int depth, std::vector<const ClassDef*>& scope) {
  if (const ClassDef* cls = types.ClassOf(type)) {
    for (const ClassDef* ancestor : types.Linearization(*cls)) {
      const ClassDef* companion = types.FindClass(ancestor->name.Companion());
      if (companion != nullptr && companion->IsObject() && !std::ranges::count(scope, companion)) {
        scope.push_back(companion);
      }
    }
  }
  if (const auto* applied = type.As<Applied>(); applied != nullptr && depth > 0) {
    for (const Type argument : applied->arguments) AddCompanions(types, argument, depth - 1, scope);
  }
}

bool Supplies(TypeSystem& types, Type instance, Type wanted, int depth) {
  Inference inference(types, instance);
  const auto is_plain = [](const Clause& clause) { return clause.kind == Clause::Kind::kPlain; };
  if (std::ranges::any_of(inference.unknown().clauses, is_plain)) return false;

  inference.Learn(inference.unknown().result, wanted);
  const OpenedSignature solved = inference.Solve();
  if (!types.IsSubtype(solved.result, wanted)) return false;
  for (size_t i = 0; i < solved.params.size(); ++i) {
    const bool is_met = IsTypeParam(solved.params[i])
                            ? ArgumentIsWithinBounds(types, solved, i)
                            : IsSupplied(types, solved.params[i].type, depth - 1);
    if (!is_met) return false;
  }
  return true;
}

// The compiler makes a ClassTag for any type whose class it knows.
bool IsSynthesized(TypeSystem& types, Type wanted) {
  static const FullName class_tag = FullName::OfClass("scala.reflect.ClassTag");
  const auto* applied = wanted.As<Applied>();
  if (applied == nullptr || SpelledClass(wanted) != class_tag) return false;
  const Type argument = applied->arguments.front();
  const auto* generic = argument.As<Applied>();
  return types.Resolve(generic != nullptr ? generic->constructor : argument).cls != nullptr;
}

bool IsSupplied(TypeSystem& types, Type wanted, int depth) {
  if (depth < 0) return false;
  wanted = types.Expand(WithoutByName(wanted));
  if (IsSynthesized(types, wanted)) return true;

  std::vector<const ClassDef*> scope;
  AddCompanions(types, wanted, kSearchDepth, scope);
  for (const ClassDef* companion : scope) {
    for (const ClassDef* owner : types.Linearization(*companion)) {
      for (const Member& member : owner->members) {
        if (IsImplicit(member) && VisibilityOf(member) == Visibility::kPublic &&
            Supplies(types, types.TypeIn(*companion, {owner, &member}), wanted, depth)) {
          return true;
        }
      }
    }
  }
  return false;
}

}  // namespace

bool IsSuppliedEverywhere(TypeSystem& types, Type wanted) {
  return IsSupplied(types, wanted, kSearchDepth);
}

}  // namespace compat
