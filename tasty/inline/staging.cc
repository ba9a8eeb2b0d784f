#include "tasty/inline/staging.h"

#include <string_view>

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

}  // namespace compat::tasty
