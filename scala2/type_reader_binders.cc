// Types that declare parameters.

#include <utility>

#include "apimodel/higher_kinds.h"
#include "apimodel/type_builders.h"
#include "scala2/annotations.h"
#include "scala2/type_reader.h"
#include "scala2/wildcards.h"

namespace compat::scala2 {
namespace {

bool StartsClause(Tag tag) {
  return tag == Tag::kPolyType || tag == Tag::kMethodType || tag == Tag::kImplicitMethodType;
}

}  // namespace

TypeReader::Scope::Scope(TypeReader& reader, BinderId& depth)
    : reader_(reader), depth_(depth), outer_(std::exchange(reader.scope_, ++reader.last_scope_)) {
  ++depth_;
  ++reader_.scope_uses_;
}

TypeReader::Scope::~Scope() {
  for (; !shadowed_.empty(); shadowed_.pop_back()) {
    reader_.slots_[shadowed_.back().first].type = shadowed_.back().second;
  }
  reader_.scope_ = outer_;
  --depth_;
}

void TypeReader::Scope::Bind(std::span<const Ref> symbols) {
  for (const Ref ref : symbols) {
    if (reader_.symbols_[ref].info == kNoRef) reader_.pickle_.Unexpected(ref, "a parameter");
    const Type param = Type::Of(ParamRef{id(), static_cast<uint32_t>(shadowed_.size())});
    shadowed_.emplace_back(ref, std::exchange(reader_.slots_[ref].type, param));
  }
}

void TypeReader::DeclareClassParams(FullName owner, std::span<const Ref> params) {
  for (uint32_t i = 0; i < params.size(); ++i) {
    const Symbol& param = symbols_[params[i]];
    if (param.tag != Tag::kTypeSymbol) pickle_.Unexpected(param.ref, "a type parameter");
    slots_[param.ref].type = Type::Of(ClassParam{owner, i});
  }
}

Param TypeReader::ReadParam(Ref ref) {
  const Symbol& symbol = symbols_[ref];
  Param param{.name = symbol.name, .type = Read(symbol.info)};
  if (symbol.tag == Tag::kValueSymbol) {
    param.flags.Set(ParamFlag::kHasDefault, symbol.Has(Flag::kHasDefault));
    param.deprecated_name = ReadDeprecatedName(*this, symbol);
  } else {
    if (!param.type.Is<Bounds>()) param.type = Type::Of(Bounds{param.type, param.type});
    param.flags.Set(ParamFlag::kCovariant, symbol.Has(Flag::kCovariant));
    param.flags.Set(ParamFlag::kContravariant, symbol.Has(Flag::kContravariant));
  }
  return param;
}

TypeReader::Params TypeReader::ReadParams(Scope& scope, std::span<const Ref> symbols) {
  scope.Bind(symbols);
  Params params;
  for (const Ref symbol : symbols) params.push_back(ReadParam(symbol));
  return params;
}

Type TypeReader::ReadSignature(Ref ref) {
  absl::InlinedVector<Clause, 4> clauses;
  Refs symbols;
  while (StartsClause(pickle_.TagOf(ref))) {
    const Tag tag = pickle_.TagOf(ref);
    Fields in = pickle_.Open(ref);
    ref = in.Next();
    const Refs declared = ReadRefs(in);
    if (tag == Tag::kPolyType && declared.empty()) continue;  // The mark of `def f: R`.
    Clause::Kind kind = tag == Tag::kPolyType ? Clause::Kind::kType : Clause::Kind::kPlain;
    if (tag != Tag::kPolyType && !declared.empty() && symbols_[declared[0]].Has(Flag::kImplicit)) {
      kind = Clause::Kind::kImplicit;
    }
    clauses.push_back({kind, static_cast<uint32_t>(declared.size())});
    symbols.insert(symbols.end(), declared.begin(), declared.end());
  }
  if (clauses.empty()) return Read(ref);

  Scope scope(*this, binder_depth_);
  const Params params = ReadParams(scope, symbols);
  return Type::Of(Method{scope.id(), clauses, params, Read(ref)});
}

Type TypeReader::ReadLambda(Fields in) {
  const Ref body = in.Next();
  if (in.AtEnd()) return Read(body);
  Scope scope(*this, binder_depth_);
  const Params params = ReadParams(scope, ReadRefs(in));
  return Parameterised(scope.id(), params, Read(body));
}

Type TypeReader::ReadExistential(Fields in) {
  const Ref body = in.Next();
  Scope scope(*this, existential_depth_);
  const Params params = ReadParams(scope, ReadRefs(in));
  return PreferWildcards({scope.id(), params, Read(body)});
}

Type TypeReader::ReadRefined(Fields in) {
  const Symbol& refinement_class = symbols_[in.Next()];
  if (refinement_class.owned.empty()) return ReadIntersection(in);

  Scope scope(*this, binder_depth_);
  const Type parent = ReadIntersection(in);
  scope.Bind({&refinement_class.ref, 1});
  absl::InlinedVector<Refinement, 4> refinements;
  for (const Ref member : refinement_class.owned) {
    const Symbol& symbol = symbols_[member];
    if (!pickle_.Text(symbol.stored_name).ends_with(' ')) {
      refinements.push_back(ReadRefinement(symbol));
    }
  }
  return refinements.empty() ? parent : Type::Of(Refined{scope.id(), parent, refinements});
}

Refinement TypeReader::ReadRefinement(const Symbol& symbol) {
  using enum Refinement::Kind;
  switch (symbol.tag) {
    case Tag::kAliasSymbol:
    case Tag::kTypeSymbol: {
      const Type type = Read(symbol.info);
      return {type.Is<Bounds>() ? kAbstractType : kAlias, symbol.name, type};
    }
    case Tag::kValueSymbol:
    case Tag::kObjectSymbol: {
      const Type type = ReadSignature(symbol.info);
      const bool is_def = symbol.Has(Flag::kMethod) && !symbol.Has(Flag::kStable);
      return {is_def || type.Is<Method>() ? kDef : kVal, symbol.name, type};
    }
    default: pickle_.Unexpected(symbol.ref, "a refinement");
  }
}

}  // namespace compat::scala2
