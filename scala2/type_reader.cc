#include "scala2/type_reader.h"

#include "apimodel/type_builders.h"
#include "support/limits.h"

namespace compat::scala2 {
namespace {

Type WithinNestingLimit(Type type) {
  if (type.depth() > kMaxNesting) Refuse("a type nests past the limit of ", kMaxNesting);
  return type;
}

}  // namespace

TypeReader::TypeReader(Pickle& pickle, Symbols& symbols)
    : pickle_(pickle), symbols_(symbols), slots_(pickle.size()) {}

Type TypeReader::Read(Ref ref) {
  if (IsSymbol(pickle_.TagOf(ref))) pickle_.Unexpected(ref, "a type");
  Slot& slot = slots_[ref];
  if (slot.type && slot.scope == kEverywhere) return slot.type;
  if (slot.type && slot.scope == scope_) {
    ++scope_uses_;
    return slot.type;
  }
  const NestingGuard guard(depth_);
  const uint64_t uses_before = scope_uses_;
  slot.type = WithinNestingLimit(Decode(ref));
  slot.scope = scope_uses_ == uses_before ? kEverywhere : scope_;
  return slot.type;
}

Type TypeReader::Decode(Ref ref) {
  Fields in = pickle_.Open(ref);
  switch (pickle_.TagOf(ref)) {
    case Tag::kThisType: return ReadThis(in.Next());
    case Tag::kSingleType:
    case Tag::kTypeRef: return ReadTypeRef(in);
    case Tag::kConstantType: return ReadLiteral(in.Next());
    case Tag::kBounds: return Type::Of(Bounds{Read(in.Next()), Read(in.Next())});
    case Tag::kSuperType: return Type::Of(SuperType{Read(in.Next()), Read(in.Next())});
    case Tag::kAnnotatedType: return ReadAnnotated(in);
    case Tag::kRefinedType: return ReadRefined(in);
    case Tag::kPolyType: return ReadLambda(in);
    case Tag::kExistentialType: return ReadExistential(in);
    default: pickle_.Unexpected(ref, "a type");
  }
}

TypeReader::Types TypeReader::ReadAll(Fields in) {
  Types types;
  while (!in.AtEnd()) types.push_back(Read(in.Next()));
  return types;
}

Type TypeReader::ReadAnnotated(Fields in) {
  Type type = Read(in.Next());
  // These say how a parameter is passed, so they must stay outermost.
  if (type.Is<Repeated>() || type.Is<ByName>()) return type;
  while (!in.AtEnd()) {
    const Ref entry = in.Next();
    if (pickle_.TagOf(entry) != Tag::kAnnotation) pickle_.Unexpected(entry, "an annotation");
    Type annotation = Read(pickle_.Open(entry).Next());
    if (const auto* applied = annotation.As<Applied>()) annotation = applied->constructor;
    type = Type::Of(Annotated{type, annotation});
  }
  return type;
}

Type TypeReader::ReadLiteral(Ref ref) {
  using enum Constant::Kind;
  Fields in = pickle_.Open(ref);
  const auto number = [&](Constant::Kind kind) { return Type::Of(Constant{kind, in.Number()}); };
  switch (pickle_.TagOf(ref)) {
    case Tag::kUnitLiteral: return Type::Of(Constant{kUnit});
    case Tag::kNullLiteral: return Type::Of(Constant{kNull});
    case Tag::kBooleanLiteral: return number(kBoolean);
    case Tag::kByteLiteral: return number(kByte);
    case Tag::kShortLiteral: return number(kShort);
    case Tag::kCharLiteral: return number(kChar);
    case Tag::kIntLiteral: return number(kInt);
    case Tag::kLongLiteral: return number(kLong);
    case Tag::kFloatLiteral: return number(kFloat);
    case Tag::kDoubleLiteral: return number(kDouble);
    case Tag::kStringLiteral:
    case Tag::kSymbolLiteral:
      return Type::Of(Constant{.kind = kString, .text = Name(pickle_.Text(in.Next()))});
    case Tag::kClassLiteral: return Type::Of(Constant{.kind = kClass, .class_of = Read(in.Next())});
    case Tag::kEnumLiteral: return ReadReference(kNoRef, in.Next());
    default: pickle_.Unexpected(ref, "a literal");
  }
}

Type TypeReader::ReadIntersection(Fields parents) {
  Type whole = Read(parents.Next());
  while (!parents.AtEnd()) {
    whole = WithinNestingLimit(Type::Of(AndType{whole, Read(parents.Next())}));
  }
  return whole;
}

}  // namespace compat::scala2
