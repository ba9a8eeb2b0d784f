#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "apimodel/inline_body.h"
#include "tasty/trees/name_table.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

// Where code runs: in a client's program, or as part of a macro while the client is compiled.
enum class Stage : uint8_t { kClient, kCompiler };

// `'{ body }` or `${ body }`
struct Staged {
  bool is_quote;
  Tree body;

  Stage stage() const { return is_quote ? Stage::kClient : Stage::kCompiler; }
};

// Also knows the calls that stood for them before Scala 3.5.
std::optional<Staged> AsQuoteOrSplice(NameTable& names, Tree tree);

// A quote is applied to the Quotes in scope. This gives the quote itself, and any other tree as it
// is, unshared.
Tree WithoutQuotesArgument(TreeSection& trees, NameTable& names, const Tree& tree);
// A splice holds a function of Quotes. This gives the function's body.
Tree CodeOfSplice(TreeSection& trees, const Staged& splice);

// Whether this is `scala.quoted.<object>.<method>`.
bool IsQuotedMethod(const InlineUse& selection, std::string_view object, std::string_view method);
// Whether it is a member of `Quotes`, or of something inside it.
bool IsOfReflection(const InlineUse& selection);

}  // namespace compat::tasty
