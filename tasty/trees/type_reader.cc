#include "tasty/trees/type_reader.h"

#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "support/limits.h"
#include "tasty/trees/constants.h"
#include "tasty/trees/constructor_call.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {
namespace {

// TYPEBOUNDS lists the variances of its lambda's parameters after it.
Type WithVariances(Type type, TreeCursor variances) {
  const auto* lambda = type.As<Lambda>();
  if (lambda == nullptr || variances.AtEnd()) return type;
  std::vector<Param> params(lambda->params.begin(), lambda->params.end());
  for (Param& param : params) {
    const Tag variance = variances.Next().tag;
    param.flags.Set(ParamFlag::kCovariant, variance == Tag::kCovariant);
    param.flags.Set(ParamFlag::kContravariant, variance == Tag::kContravariant);
  }
  return Type::Of(Lambda{lambda->binder, params, WithVariances(lambda->body, variances)});
}

// As a lower bound, `[X] =>> Nothing` says no more than `Nothing`.
Type SimplestLowerBound(Type low) {
  Type body = low;
  while (const auto* lambda = body.As<Lambda>()) body = lambda->body;
  return body == Standard().nothing ? body : low;
}

}  // namespace

Type TypeReader::Read(const Tree& tree) {
  const Type type = ReadParamType(tree);
  // The mark of `xs: T*` stays on in the types that are inferred from `xs`.
  const auto* repeated = type.As<Repeated>();
  return repeated != nullptr ? Apply(Known().seq, {&repeated->element, 1}) : type;
}

Type TypeReader::ReadParamType(const Tree& tree) {
  if (IsShared(tree.tag)) {
    if (const Type known = scopes_.Recall(TreeCursor(tree.content).Nat())) return known;
    return ReadParamType(trees().Unshare(tree));
  }
  if (tree.tag == Tag::kIdentTpt || tree.tag == Tag::kIdent) {
    const NestingGuard guard(depth_);
    TreeCursor in = tree.content;
    in.Nat();  // The name as written, which an import may have changed.
    return ReadParamType(in.Next());
  }
  return scopes_.Remember(tree.address, [&] {
    const NestingGuard guard(depth_);
    const Type type = Decode(tree);
    if (type.depth() > kMaxNesting) {
      Refuse("a type's nesting exceeds the limit of ", kMaxNesting, " levels");
    }
    return type;
  });
}

Type TypeReader::Decode(Tree tree) {
  using enum Tag;
  TreeCursor& in = tree.content;
  switch (tree.tag) {
    case kSingletonTpt:
    case kExplicitTpt:
    case kBlock:
    case kInlined:
    case kTyped: return Read(in.Next());
    case kClassConst:
      return Type::Of(Constant{.kind = Constant::Kind::kClass, .class_of = Read(in.Next())});
    case kAppliedType:
    case kAppliedTpt: return ReadApplied(in);
    case kAnnotatedType:
    case kAnnotatedTpt: return ReadAnnotated(in);
    case kTypeBounds:
    case kTypeBoundsTpt: return ReadBounds(tree);
    case kByNameType:
    case kByNameTpt: return Type::Of(ByName{ReadParamType(in.Next())});
    case kFlexibleType: return Type::Of(Flexible{Read(in.Next())});
    case kAndType: return ReadPair<AndType>(in);
    case kOrType: return ReadPair<OrType>(in);
    case kSuperType: return ReadPair<SuperType>(in);
    case kLambdaTpt: return ReadWrittenLambda(in);
    case kTypeLambdaType: return ReadInferredLambda(tree);
    case kMethodType:
    case kPolyType: return ReadMethodType(tree);
    case kRefinedType:
    case kRefinedTpt:
    case kRecType: return ReadRefined(tree);
    case kMatchType:
    case kMatchTpt: return ReadMatch(tree);
    default:
      return IsConstant(tree.tag) ? Type::Of(ReadConstant(tree, names())) : ReadReference(tree);
  }
}

template <typename Node>
Type TypeReader::ReadPair(TreeCursor in) {
  const Type first = Read(in.Next());
  return Type::Of(Node{first, Read(in.Next())});
}

TypeReader::Types TypeReader::ReadAll(TreeCursor in) {
  Types types;
  while (!in.AtEnd()) types.push_back(Read(in.Next()));
  return types;
}

Type TypeReader::ReadApplied(TreeCursor in) {
  const KnownTypes& known = Known();
  const Type constructor = Read(in.Next());
  const Types arguments = ReadAll(in);
  if (arguments.size() == 1 && constructor == known.repeated_param) {
    return Type::Of(Repeated{arguments[0]});
  }
  if (arguments.size() == 2) {
    if (constructor == known.and_alias) return Type::Of(AndType{arguments[0], arguments[1]});
    if (constructor == known.or_alias) return Type::Of(OrType{arguments[0], arguments[1]});
  }
  return Apply(constructor, arguments);
}

Type TypeReader::ReadAnnotated(TreeCursor in) {
  const Type underlying = ReadParamType(in.Next());
  Type annotation = Read(ReadConstructorCall(trees(), in.Next()).type);
  if (const auto* applied = annotation.As<Applied>()) annotation = applied->constructor;

  if (annotation == Known().repeated) {
    const auto* sequence = underlying.As<Applied>();
    return sequence != nullptr ? Type::Of(Repeated{sequence->arguments[0]}) : underlying;
  }
  // These say how a parameter is passed, so they must stay outermost.
  if (underlying.Is<Repeated>() || underlying.Is<ByName>()) return underlying;
  return Type::Of(Annotated{underlying, annotation});
}

// The bounds of an alias give the aliased type.
Type TypeReader::ReadBounds(Tree tree) {
  TreeCursor& in = tree.content;
  const Type low = Read(in.Next());
  if (tree.tag == Tag::kTypeBoundsTpt) {
    return Type::Of(Bounds{SimplestLowerBound(low), in.AtEnd() ? low : Read(in.Next())});
  }
  if (in.AtEnd() || in.At(IsFlag)) return WithVariances(low, in);
  const Type high = Read(in.Next());
  return Type::Of(Bounds{SimplestLowerBound(low), WithVariances(high, in)});
}

Type TypeReader::ReadInstantiated(Tree tree) {
  const ConstructorCall call = ReadConstructorCall(trees(), tree);
  const Type type = Read(call.type);
  if (!call.type_arguments || type.Is<Applied>()) return type;
  // The arguments are those of the class itself, which `type` may only be an alias of.
  const Type declared = call.owner ? Read(*call.owner) : type;
  const auto* written = type.As<TypeRef>();
  const bool is_alias = written == nullptr || written->name != SpelledClass(declared).name();
  return Apply(is_alias ? declared : type, ReadAll(*call.type_arguments));
}

}  // namespace compat::tasty
