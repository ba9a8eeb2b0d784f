#include "tasty/inline/staging.h"

#include <string_view>

#include "apimodel/type_builders.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {
namespace {

// The name of the method of `scala.quoted.runtime.Expr` that `function` is or applies, if any.
std::string_view CalledMarker(NameTable& names, Tree function) {
  if (function.tag == Tag::kApply) function = function.content.NextUnshared();
  if (function.tag != Tag::kTypeApply) return {};
  Tree method = function.content.NextUnshared();
  if (method.tag != Tag::kTermRef) return {};
  const NameRef name = method.content.Nat();
  Tree owner = method.content.NextUnshared();
  if (owner.tag == Tag::kThis) owner = owner.content.NextUnshared();
  if (owner.tag != Tag::kTypeRef && owner.tag != Tag::kTermRef) return {};
  if (names.Get(owner.content.Nat()).text() != "Expr") return {};
  Tree package = owner.content.NextUnshared();
  const bool is_marker = package.tag == Tag::kTermRefPackage &&
                         names.Text(package.content.Nat()) == "scala.quoted.runtime";
  return is_marker ? names.Text(name) : "";
}

}  // namespace

std::optional<Staged> AsQuoteOrSplice(NameTable& names, Tree tree) {
  TreeCursor& in = tree.content;
  if (tree.tag == Tag::kQuote || tree.tag == Tag::kSplice) {
    return Staged{tree.tag == Tag::kQuote, in.Next()};
  }
  if (tree.tag != Tag::kApply) return std::nullopt;
  const std::string_view marker = CalledMarker(names, in.NextUnshared());
  if (marker != "quote" && marker != "splice" && marker != "nestedSplice") return std::nullopt;
  return Staged{marker == "quote", in.Next()};
}

Tree WithoutQuotesArgument(TreeSection& trees, NameTable& names, const Tree& tree) {
  const Tree whole = trees.Unshare(tree);
  if (whole.tag != Tag::kApply) return whole;
  Tree function = TreeCursor(whole.content).NextUnshared();
  if (function.tag != Tag::kSelectIn && function.tag != Tag::kSelect) return whole;
  if (names.Text(function.content.Nat()) != "apply") return whole;
  const Tree receiver = function.content.NextUnshared();
  const std::optional<Staged> staged = AsQuoteOrSplice(names, receiver);
  return staged && staged->is_quote ? receiver : whole;
}

Tree CodeOfSplice(TreeSection& trees, const Staged& splice) {
  Tree block = trees.Unshare(splice.body);
  if (block.tag != Tag::kBlock || block.content.NextUnshared().tag != Tag::kLambda ||
      !block.content.At(Tag::kDefDef)) {
    return splice.body;
  }
  return ReadDefinition(block.content.Next()).body.value_or(splice.body);
}

bool IsQuotedMethod(const InlineUse& selection, std::string_view object, std::string_view method) {
  if (selection.member.text() != method) return false;
  const FullName owner = SpelledClass(selection.owner);
  return owner.IsObject() && owner.owner() == Known().quoted && owner.name().text() == object;
}

bool IsOfReflection(const InlineUse& selection) {
  static const Type quotes = ClassRef(Known().quoted.Class(Name("Quotes")));
  for (Type path = selection.owner; path != quotes;) {
    if (const auto* self = path.As<ThisType>()) return self->owner.IsWithin(SpelledClass(quotes));
    const auto* type = path.As<TypeRef>();
    const auto* term = path.As<TermRef>();
    if (type == nullptr && term == nullptr) return false;
    if (term != nullptr && term->name.text() == "reflect" && !term->prefix.Is<PackageRef>()) break;
    path = type != nullptr ? type->prefix : term->prefix;
  }
  return true;
}

}  // namespace compat::tasty
