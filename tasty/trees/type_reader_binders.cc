// Whatever has parameters: classes, methods and type lambdas.

#include <algorithm>
#include <optional>

#include "apimodel/higher_kinds.h"
#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "tasty/trees/annotations.h"
#include "tasty/trees/known_types.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {
namespace {

// The compiler numbers the `_` of a whole file, so an edit elsewhere would rename this one.
Param AsTypeParam(Param param) {
  if (param.name.text().starts_with("_$")) param.name = Known().wildcard;
  if (!param.type.Is<Bounds>()) param.type = Type::Of(Bounds{param.type, param.type});
  return param;
}

Clause::Kind TermClauseKind(EnumSet<Tag> flags) {
  if (flags.Has(Tag::kGiven)) return Clause::Kind::kUsing;
  return flags.Has(Tag::kImplicit) ? Clause::Kind::kImplicit : Clause::Kind::kPlain;
}

// A method type has no place for a parameter's modifiers but annotations on its type.
Param WithFlagsOfAnnotations(Param param) {
  while (const auto* annotated = param.type.As<Annotated>()) {
    if (annotated->annotation == Known().inline_param) {
      param.flags.Add(ParamFlag::kInline);
    } else if (annotated->annotation == Known().erased_param) {
      param.flags.Add(ParamFlag::kErased);
    } else {
      break;
    }
    param.type = annotated->underlying;
  }
  return param;
}

}  // namespace

Param TypeReader::ReadParam(const Definition& definition) {
  Param param{.name = names().Get(definition.name), .type = ReadParamType(definition.type)};
  if (definition.tag == Tag::kParam) {
    param.flags.Set(ParamFlag::kHasDefault, definition.Has(Tag::kHasDefault));
    param.flags.Set(ParamFlag::kInline, definition.Has(Tag::kInline));
    param.flags.Set(ParamFlag::kErased, definition.Has(Tag::kErased));
    param.deprecated_name = ReadDeprecatedName(*this, definition);
  } else {
    param = AsTypeParam(param);
    param.flags.Set(ParamFlag::kCovariant, definition.Has(Tag::kCovariant));
    param.flags.Set(ParamFlag::kContravariant, definition.Has(Tag::kContravariant));
  }
  return param;
}

TypeReader::Params TypeReader::ReadParams(const Scopes::Binder& binder,
                                          std::span<const Tree> definitions) {
  for (size_t i = 0; i < definitions.size(); ++i) binder.Declare(definitions[i].address, i);
  Params params;
  for (const Tree& tree : definitions) params.push_back(ReadParam(ReadDefinition(tree)));
  return params;
}

std::vector<Param> TypeReader::ReadClassParams(FullName owner, TreeCursor& in) {
  uint32_t count = 0;
  for (TreeCursor ahead = in; ahead.At(Tag::kTypeParam); ++count) {
    Tree tree = ahead.Next();
    const Type param = Type::Of(ClassParam{owner, count});
    scopes_.DeclareClassParam(tree.address, param);
    class_params_[std::pair(owner, names().Get(tree.content.Nat()))] = param;
  }
  std::vector<Param> params;
  params.reserve(count);
  while (in.At(Tag::kTypeParam)) params.push_back(ReadParam(ReadDefinition(in.Next())));
  return params;
}

std::pair<TypeReader::Clauses, TypeReader::Params> TypeReader::ReadClauses(
    const Scopes::Binder& binder, TreeCursor in) {
  Clauses clauses;
  Trees definitions;
  for (Tag previous = Tag::kSplitClause; in.At(IsParamOrClauseMark);) {
    const Tree tree = in.Next();
    if (tree.tag == Tag::kEmptyClause) {
      clauses.push_back({Clause::Kind::kPlain, 0});
    } else if (tree.tag != Tag::kSplitClause) {
      if (tree.tag != previous) {
        const bool is_type = tree.tag == Tag::kTypeParam;
        clauses.push_back(
            {is_type ? Clause::Kind::kType : TermClauseKind(ReadDefinition(tree).flags), 0});
      }
      ++clauses.back().size;
      definitions.push_back(tree);
    }
    previous = tree.tag;
  }
  return {std::move(clauses), ReadParams(binder, definitions)};
}

Type TypeReader::ReadSignature(const Definition& method) {
  if (!method.params.At(IsParamOrClauseMark)) return Read(method.type);
  const Scopes::Binder binder(scopes_);
  const auto [clauses, params] = ReadClauses(binder, method.params);
  const Type result = Read(method.type);
  if (clauses.empty()) Refuse("the method at address ", method.address, " splits no clauses");
  return Type::Of(Method{binder.id(), clauses, params, result});
}

void TypeReader::WithParamsOf(const Definition& method, absl::FunctionRef<void()> read) {
  const Scopes::Binder binder(scopes_);
  size_t count = 0;
  for (TreeCursor in = method.params; method.tag == Tag::kDefDef && in.At(IsParamOrClauseMark);) {
    const Tree tree = in.Next();
    if (IsDefinition(tree.tag)) binder.Declare(tree.address, count++);
  }
  read();
}

Type TypeReader::ReadConstructor(const Definition& constructor, FullName owner,
                                 size_t type_param_count) {
  TreeCursor in = constructor.params;
  for (uint32_t i = 0; i < type_param_count && in.At(Tag::kTypeParam); ++i) {
    scopes_.DeclareClassParam(in.Next().address, Type::Of(ClassParam{owner, i}));
  }
  const Scopes::Binder binder(scopes_);
  auto [clauses, params] = ReadClauses(binder, in);

  // Every constructor takes an explicit clause, which TASTy leaves out where source did.
  constexpr Clause kEmpty{Clause::Kind::kPlain, 0};
  if (std::ranges::all_of(clauses, [](Clause c) { return c.kind == Clause::Kind::kUsing; })) {
    clauses.push_back(kEmpty);
  } else if (clauses.front().kind == Clause::Kind::kImplicit) {
    clauses.insert(clauses.begin(), kEmpty);
  }
  return Type::Of(Method{binder.id(), clauses, params, OwnType(owner, type_param_count)});
}

TypeReader::Params TypeReader::ReadLambdaParams(const Scopes::Binder& binder, TreeCursor& in) {
  Trees definitions;
  while (in.At(Tag::kTypeParam)) definitions.push_back(in.Next());
  return ReadParams(binder, definitions);
}

Type TypeReader::ReadWrittenLambda(TreeCursor in) {
  const Scopes::Binder binder(scopes_);
  const Params params = ReadLambdaParams(binder, in);
  return Parameterised(binder.id(), params, Read(in.Next()));
}

TypeReader::Opaque TypeReader::ReadOpaque(Tree tree) {
  const NestingGuard guard(depth_);
  tree = trees().Unshare(tree);
  TreeCursor in = tree.content;
  if (tree.tag == Tag::kLambdaTpt) {
    const Scopes::Binder binder(scopes_);
    const Params params = ReadLambdaParams(binder, in);
    const Opaque body = ReadOpaque(in.Next());
    return {Parameterised(binder.id(), params, body.bounds),
            Parameterised(binder.id(), params, body.representation)};
  }
  if (tree.tag != Tag::kTypeBoundsTpt) return {Standard().unbounded, Read(tree)};
  in.Next();
  in.Next();
  return {Read(tree), Read(in.Next())};
}

// Adds the parameters of a METHODtype, POLYtype or TYPELAMBDAtype.
Clause TypeReader::ReadInferredParams(const Scopes::Binder& binder, Tree tree, Params& params) {
  TreeCursor& in = tree.content;
  in.Next();  // The result.
  absl::InlinedVector<std::pair<Tree, NameRef>, 4> declared;
  while (!in.AtEnd() && !in.At(IsFlag)) {
    const Tree type = in.Next();
    declared.emplace_back(type, in.Nat());
  }
  EnumSet<Tag> flags;
  while (const std::optional<Tag> flag = in.NextFlag()) flags.Add(*flag);

  binder.Declare(tree.address, params.size(), declared.size());
  const bool is_term = tree.tag == Tag::kMethodType;
  for (const auto& [type, name] : declared) {
    Param param{.name = names().Get(name), .type = ReadParamType(type)};
    param.flags.Set(ParamFlag::kErased, flags.Has(Tag::kErased));
    params.push_back(is_term ? WithFlagsOfAnnotations(param) : AsTypeParam(param));
  }
  return {is_term ? TermClauseKind(flags) : Clause::Kind::kType,
          static_cast<uint32_t>(declared.size())};
}

Type TypeReader::ReadInferredLambda(Tree tree) {
  const Scopes::Binder binder(scopes_);
  Params params;
  ReadInferredParams(binder, tree, params);
  return Parameterised(binder.id(), params, Read(tree.content.Next()));
}

Type TypeReader::ReadMethodType(Tree tree) {
  const Scopes::Binder binder(scopes_);
  Clauses clauses;
  Params params;
  while (tree.tag == Tag::kMethodType || tree.tag == Tag::kPolyType) {
    clauses.push_back(ReadInferredParams(binder, tree, params));
    tree = tree.content.NextUnshared();
  }
  return Type::Of(Method{binder.id(), clauses, params, Read(tree)});
}

}  // namespace compat::tasty
