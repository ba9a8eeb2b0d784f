#include "tasty/inline/selection.h"

#include <optional>
#include <ranges>
#include <vector>

#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "support/limits.h"
#include "support/text.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {
namespace {

bool IsPath(Tag tag) {
  using enum Tag;
  return IsBetween(tag, kTermRefDirect, kTypeRefPackage) || IsConstant(tag) || tag == kThis ||
         tag == kQualifiedThis || tag == kSuper || tag == kSelectOuter || tag == kIdent ||
         tag == kIdentTpt || tag == kTermRefSymbol || tag == kTermRef || tag == kTermRefIn;
}

bool IsCast(NameTable& names, Tree function) {
  if (function.tag != Tag::kSelectIn && function.tag != Tag::kSelect) return false;
  return Contains(names.Text(function.content.Nat()), "asInstanceOf");
}

// The part that gives a term its value; of several branches, the first that does not just throw.
std::optional<Tree> ValuePart(Tree term) {
  TreeCursor& in = term.content;
  using enum Tag;
  switch (term.tag) {
    case kIf:
    case kMatch:
    case kCaseDef:
      if (in.At(kInline) || in.At(kSubMatch)) in.Next();
      in.Next();  // What decides the branch.
      if (in.At(kThrow)) in.Next();
      if (in.AtEnd()) return std::nullopt;
      [[fallthrough]];
    case kApply:
    case kTypeApply:
    case kBlock:
    case kInlined:
    case kTry: return in.NextUnshared();
    default: return std::nullopt;
  }
}

// The type of a term that states it.
Type StatedType(TypeReader& types, Tree term) {
  if (IsPath(term.tag)) return types.Read(term);
  TreeCursor& in = term.content;
  if (term.tag == Tag::kNew) return types.Read(in.Next());
  if (term.tag != Tag::kTyped && term.tag != Tag::kSplice && term.tag != Tag::kTypeApply) return {};
  const Tree operand = in.NextUnshared();
  if (term.tag == Tag::kTypeApply && !IsCast(types.names(), operand)) return {};
  return types.Read(in.Next());
}

Type TypeOfTerm(TypeReader& types, Tree term) {
  std::vector<Name> selected;
  Type type;
  while (!(type = StatedType(types, term))) {
    if (term.tag == Tag::kSelect || term.tag == Tag::kSelectIn) {
      const Name name = types.names().Get(term.content.Nat());
      if (name != Known().constructor) selected.push_back(name);
      term = term.content.NextUnshared();
    } else if (const std::optional<Tree> part = ValuePart(term)) {
      term = *part;
    } else {
      return {};
    }
  }
  if (selected.size() + type.depth() > kMaxNesting) return {};
  for (const auto name : std::views::reverse(selected)) type = types.SelectTerm(type, name);
  return type;
}

}  // namespace

InlineUse ReadSelection(TypeReader& types, Tree term) {
  using enum Tag;
  const bool is_path = term.tag == kTermRef || term.tag == kTermRefIn || term.tag == kTermRefSymbol;
  if (!is_path && term.tag != kSelect && term.tag != kSelectIn) return {};
  TreeCursor in = term.content;
  const uint32_t target = in.Nat();
  InlineUse use{.kind = InlineUse::Kind::kMember};
  if (is_path) {
    const auto* path = types.Read(term).As<TermRef>();
    use.owner = path->prefix;
    use.member = path->name;
  } else {
    const Tree qualifier = in.NextUnshared();
    use.owner = term.tag == kSelectIn ? types.Read(in.Next()) : TypeOfTerm(types, qualifier);
    use.member = types.names().Get(target);
    if (!use.owner) use.owner = Standard().any;
  }
  if (term.tag == kTermRefSymbol) {
    use.declared = types.SignatureAt(target);
  } else {
    use.signature = types.names().Signature(target);
  }
  return use;
}

Call ReadCall(TreeSection& trees, Tree term) {
  Call call{.function = trees.Unshare(term)};
  while (call.function.tag == Tag::kApply || call.function.tag == Tag::kTypeApply) {
    TreeCursor in = call.function.content;
    const bool is_type = call.function.tag == Tag::kTypeApply;
    call.function = in.NextUnshared();
    std::vector<Call::Argument> clause;
    while (!in.AtEnd()) clause.push_back({in.Next(), is_type});
    call.arguments.insert(call.arguments.begin(), clause.begin(), clause.end());
  }
  return call;
}

FullName PackageOf(Type owner) {
  for (;;) {
    if (const auto* applied = owner.As<Applied>()) owner = applied->constructor;
    if (const auto* package = owner.As<PackageRef>()) return package->package;
    if (const auto* self = owner.As<ThisType>()) return self->owner.Package();
    const auto* type = owner.As<TypeRef>();
    const auto* term = owner.As<TermRef>();
    if (type == nullptr && term == nullptr) return {};
    owner = type != nullptr ? type->prefix : term->prefix;
  }
}

}  // namespace compat::tasty
