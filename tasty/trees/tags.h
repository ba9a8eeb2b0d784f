#pragma once

#include <cstdint>

namespace compat::tasty {

// The tags of the ASTs section. Those that end in `Tpt` are types as written in source; the same
// types appear under the plain tags where the compiler inferred them.
enum class Tag : uint8_t {
  // Nothing follows these.
  kUnitConst = 2,
  kFalseConst,
  kTrueConst,
  kNullConst,
  kPrivate,
  kProtected = 8,
  kAbstract,
  kFinal,
  kSealed,
  kCase,
  kImplicit,
  kLazy,
  kOverride,
  kInlineProxy,
  kInline,
  kStatic,
  kObject,
  kTrait,
  kEnum,
  kLocal,
  kSynthetic,
  kArtifact,
  kMutable,
  kFieldAccessor,
  kCaseAccessor,
  kCovariant,
  kContravariant,
  kHasDefault = 31,
  kStable,
  kMacro,
  kErased,
  kOpaque,
  kExtension,
  kGiven,
  kParamSetter,
  kExported,
  kOpen,
  kParamAlias,
  kTransparent,
  kInfix,
  kInvisible,
  kEmptyClause,
  kSplitClause,
  kTracked,
  kSubMatch,
  kInto,

  // A number follows.
  kSharedTerm = 60,
  kSharedType,
  kTermRefDirect,
  kTypeRefDirect,
  kTermRefPackage,
  kTypeRefPackage,
  kRecThis,
  kByteConst,
  kShortConst,
  kCharConst,
  kIntConst,
  kLongConst,
  kFloatConst,
  kDoubleConst,
  kStringConst,
  kImported,
  kRenamed,

  // A tree follows.
  kThis = 90,
  kQualifiedThis,
  kClassConst,
  kByNameType,
  kByNameTpt,
  kNew,
  kThrow,
  kImplicitArg,
  kPrivateQualified,
  kProtectedQualified,
  kRecType,
  kSingletonTpt,
  kBounded,
  kExplicitTpt,
  kElided,

  // A number and a tree follow.
  kIdent = 110,
  kIdentTpt,
  kSelect,
  kSelectTpt,
  kTermRefSymbol,
  kTermRef,
  kTypeRefSymbol,
  kTypeRef,
  kSelfDef,
  kNamedArg,

  // A length follows, and then that many bytes.
  kPackage = 128,
  kValDef,
  kDefDef,
  kTypeDef,
  kImport,
  kTypeParam,
  kParam,
  kApply = 136,
  kTypeApply,
  kTyped,
  kAssign,
  kBlock,
  kIf,
  kLambda,
  kMatch,
  kReturn,
  kWhile,
  kTry,
  kInlined,
  kSelectOuter,
  kRepeated,
  kBind,
  kAlternative,
  kUnapply,
  kAnnotatedType,
  kAnnotatedTpt,
  kCaseDef,
  kTemplate,
  kSuper,
  kSuperType,
  kRefinedType,
  kRefinedTpt,
  kAppliedType,
  kAppliedTpt,
  kTypeBounds,
  kTypeBoundsTpt,
  kAndType,
  kOrType = 167,
  kPolyType = 169,
  kTypeLambdaType,
  kLambdaTpt,
  kParamType,
  kAnnotation,
  kTermRefIn,
  kTypeRefIn,
  kSelectIn,
  kExport,
  kQuote,
  kSplice,
  kMethodType,
  kApplySigPoly,
  kQuotePattern,
  kSplicePattern,
  kMatchType = 190,
  kMatchTpt,
  kMatchCaseType,
  kFlexibleType,
};

// What follows a tag. It depends on the tag's range alone.
enum class Layout : uint8_t { kBare, kNumber, kTree, kNumberAndTree, kSized };

constexpr Layout LayoutOf(Tag tag) {
  if (tag >= Tag::kPackage) return Layout::kSized;
  if (tag >= Tag::kIdent) return Layout::kNumberAndTree;
  if (tag >= Tag::kThis) return Layout::kTree;
  return tag >= Tag::kSharedTerm ? Layout::kNumber : Layout::kBare;
}

constexpr bool IsBetween(Tag tag, Tag first, Tag last) { return first <= tag && tag <= last; }

constexpr bool IsKnown(Tag tag) {
  using enum Tag;
  return IsBetween(tag, kUnitConst, kPrivate) || IsBetween(tag, kProtected, kContravariant) ||
         IsBetween(tag, kHasDefault, kInto) || IsBetween(tag, kSharedTerm, kRenamed) ||
         IsBetween(tag, kThis, kElided) || IsBetween(tag, kIdent, kNamedArg) ||
         IsBetween(tag, kPackage, kParam) || IsBetween(tag, kApply, kAndType) || tag == kOrType ||
         IsBetween(tag, kPolyType, kSplicePattern) || IsBetween(tag, kMatchType, kFlexibleType);
}

constexpr bool IsShared(Tag tag) { return tag == Tag::kSharedTerm || tag == Tag::kSharedType; }

constexpr bool IsConstant(Tag tag) {
  using enum Tag;
  return IsBetween(tag, kUnitConst, kNullConst) || IsBetween(tag, kByteConst, kStringConst);
}

constexpr bool IsFlag(Tag tag) {
  using enum Tag;
  return IsBetween(tag, kPrivate, kInvisible) || tag == kTracked || tag == kInto;
}

constexpr bool IsModifier(Tag tag) {
  using enum Tag;
  return IsFlag(tag) || tag == kPrivateQualified || tag == kProtectedQualified ||
         tag == kAnnotation;
}

constexpr bool IsParamOrClauseMark(Tag tag) {
  using enum Tag;
  return tag == kTypeParam || tag == kParam || tag == kEmptyClause || tag == kSplitClause;
}

constexpr bool EndsParents(Tag tag) {
  return tag == Tag::kSelfDef || tag == Tag::kDefDef || tag == Tag::kSplitClause;
}

// It starts with a name, and references may point at it.
constexpr bool IsDefinition(Tag tag) {
  using enum Tag;
  return IsBetween(tag, kValDef, kTypeDef) || tag == kTypeParam || tag == kParam || tag == kBind;
}

// Its result is followed by a type and a name for each parameter.
constexpr bool IsLambdaOrMethodType(Tag tag) {
  return tag == Tag::kMethodType || tag == Tag::kPolyType || tag == Tag::kTypeLambdaType;
}

// A type that is no path of a term, as the compiler writes those that source leaves out.
constexpr bool IsInferredType(Tag tag) {
  using enum Tag;
  switch (tag) {
    case kTypeRefDirect:
    case kTypeRefPackage:
    case kTypeRefSymbol:
    case kTypeRef:
    case kTypeRefIn:
    case kAppliedType:
    case kAnnotatedType:
    case kAndType:
    case kOrType:
    case kByNameType:
    case kRecType:
    case kRefinedType:
    case kTypeBounds:
    case kMatchType:
    case kSuperType:
    case kFlexibleType: return true;
    default: return IsLambdaOrMethodType(tag);
  }
}

constexpr bool HasNumberBeforeTrees(Tag tag) {
  using enum Tag;
  return LayoutOf(tag) == Layout::kNumberAndTree || IsDefinition(tag) || tag == kReturn ||
         tag == kSelectOuter || tag == kRefinedType || IsBetween(tag, kTermRefIn, kSelectIn);
}

}  // namespace compat::tasty
