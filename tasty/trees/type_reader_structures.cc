// Refinements and match types, whose written and inferred forms differ most.

#include <ranges>
#include <utility>

#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "support/limits.h"
#include "tasty/trees/known_types.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {
namespace {

Refinement TypeRefinement(Name name, Type type) {
  return {type.Is<Bounds>() ? Refinement::Kind::kAbstractType : Refinement::Kind::kAlias, name,
          type};
}

bool IsRefinementLayer(Tag tag) {
  return tag == Tag::kRefinedType || tag == Tag::kRefinedTpt || tag == Tag::kRecType;
}

}  // namespace

Type TypeReader::ReadRefined(Tree tree) {
  Trees layers;
  while (IsRefinementLayer(tree.tag)) {
    if (layers.size() == kMaxNesting) {
      Refuse("refinements exceed the limit of ", kMaxNesting, " levels");
    }
    layers.push_back(tree);
    if (tree.tag == Tag::kRefinedType) tree.content.Nat();
    tree = tree.content.NextUnshared();
  }
  const Type parent = Read(tree);

  const Scopes::Binder binder(scopes_);
  for (const Tree& layer : layers) binder.Declare(layer.address, 0);
  Refinements refinements;
  for (const Tree& layer : std::views::reverse(layers)) {
    TreeCursor in = layer.content;
    if (layer.tag == Tag::kRefinedType) refinements.push_back(ReadInferredRefinement(in));
    if (layer.tag != Tag::kRefinedTpt) continue;
    for (in.Next(); !in.AtEnd();) {
      refinements.push_back(ReadWrittenRefinement(ReadDefinition(in.NextUnshared())));
    }
  }
  return refinements.empty() ? parent : Type::Of(Refined{binder.id(), parent, refinements});
}

Refinement TypeReader::ReadWrittenRefinement(const Definition& definition) {
  const Name name = names().Get(definition.name);
  if (definition.tag == Tag::kTypeDef) return TypeRefinement(name, Read(definition.type));
  if (definition.tag == Tag::kDefDef) {
    return {Refinement::Kind::kDef, name, ReadSignature(definition)};
  }
  return {Refinement::Kind::kVal, name, Read(definition.type)};
}

Refinement TypeReader::ReadInferredRefinement(TreeCursor in) {
  const Name name = names().Get(in.Nat());
  in.Next();  // The parent.
  const Tree info = in.NextUnshared();
  const Type type = Read(info);
  if (info.tag == Tag::kTypeBounds) return TypeRefinement(name, type);
  if (const auto* by_name = type.As<ByName>()) {
    return {Refinement::Kind::kDef, name, by_name->underlying};
  }
  return {type.Is<Method>() ? Refinement::Kind::kDef : Refinement::Kind::kVal, name, type};
}

Type TypeReader::ReadMatch(Tree tree) {
  TreeCursor& in = tree.content;
  Type bound = Standard().any;
  Type scrutinee = Read(in.Next());
  // As written, the bound is optional.
  const bool has_bound = tree.tag == Tag::kMatchType ||
                         (!in.AtEnd() && TreeCursor(in).NextUnshared().tag != Tag::kCaseDef);
  if (has_bound) bound = std::exchange(scrutinee, Read(in.Next()));

  Types cases;
  while (!in.AtEnd()) cases.push_back(ReadMatchCase(in.NextUnshared()));
  return Type::Of(MatchType{bound, scrutinee, cases});
}

Type TypeReader::ReadMatchCase(Tree tree) {
  const Scopes::Binder binder(scopes_);
  Params params;
  if (tree.tag == Tag::kCaseDef) {
    Trees variables;
    FindPatternVariables(TreeCursor(tree.content).Next(), variables);
    params = ReadParams(binder, variables);
  } else if (tree.tag == Tag::kTypeLambdaType) {
    ReadInferredParams(binder, tree, params);
    tree = tree.content.NextUnshared();
  }
  if (tree.tag != Tag::kCaseDef && tree.tag != Tag::kMatchCaseType) Unexpected(tree, "a case");

  Type pattern = Read(tree.content.Next());
  const Type body = Read(tree.content.Next());
  // Compilers differ in how they write `case _`.
  if (params.size() == 1 && params[0].name == Known().wildcard &&
      pattern == Type::Of(ParamRef{binder.id(), 0})) {
    pattern = params[0].type;
    params.clear();
  }
  if (const auto* wildcard = pattern.As<Bounds>()) pattern = wildcard->high;
  return Type::Of(MatchCase{binder.id(), params, pattern, body});
}

void TypeReader::FindPatternVariables(Tree pattern, Trees& variables) {
  const NestingGuard guard(depth_);
  if (pattern.tag == Tag::kSharedTerm) pattern = trees().Unshare(pattern);
  TreeCursor in = pattern.content;
  switch (pattern.tag) {
    case Tag::kBind: variables.push_back(pattern); break;
    case Tag::kSelectTpt: in.Nat(); [[fallthrough]];
    case Tag::kAppliedTpt:
    case Tag::kAnnotatedTpt:
    case Tag::kByNameTpt:
    case Tag::kRefinedTpt:
    case Tag::kTypeBoundsTpt:
      while (!in.AtEnd()) FindPatternVariables(in.Next(), variables);
      break;
    case Tag::kTypeDef:
    case Tag::kValDef: FindPatternVariables(ReadDefinition(pattern).type, variables); break;
    default: break;
  }
}

}  // namespace compat::tasty
