#include "apimodel/printer/modifiers.h"

#include <array>
#include <string_view>
#include <utility>

#include "apimodel/printer/spelling.h"
#include "support/text.h"

namespace compat::printer {
namespace {

constexpr auto kModifierWords = std::to_array<std::pair<Modifier, std::string_view>>({
    {Modifier::kAbstractOverride, "abstract override"},
    {Modifier::kOverride, "override"},
    {Modifier::kFinal, "final"},
    {Modifier::kSealed, "sealed"},
    {Modifier::kOpen, "open"},
    {Modifier::kAbstract, "abstract"},
    {Modifier::kImplicit, "implicit"},
    {Modifier::kLazy, "lazy"},
    {Modifier::kErased, "erased"},
    {Modifier::kTracked, "tracked"},
    {Modifier::kInto, "into"},
    {Modifier::kInfix, "infix"},
    {Modifier::kTransparent, "transparent"},
    {Modifier::kInline, "inline"},
    {Modifier::kCase, "case"},
});

// The model does not say which arguments were strings; numbers and booleans are taken not to be.
std::string AnnotationArgument(Name argument) {
  std::string_view value = argument.text();
  std::string name;
  if (const size_t equals = value.find('=');
      equals != std::string_view::npos && IsPlainIdentifier(value.substr(0, equals))) {
    name = Concat(value.substr(0, equals), " = ");
    value.remove_prefix(equals + 1);
  }
  const bool is_number =
      !value.empty() && value.find_first_not_of("-0123456789") == std::string_view::npos;
  const bool is_bare = is_number || value == "true" || value == "false";
  return name + (is_bare ? Concat(value) : StringLiteral(value));
}

}  // namespace

std::string AnnotationArguments(const Annotation& annotation) {
  if (annotation.arguments.empty()) return "";
  return Concat('(', Join(annotation.arguments, ", ", AnnotationArgument), ')');
}

std::string CaseName(Type child) {
  if (const auto* value = child.As<TermRef>()) return Identifier(value->name);
  const auto* cls = child.As<TypeRef>();
  return cls != nullptr ? Identifier(cls->name) : "...";
}

std::string AccessWords(const Access& access) {
  if (access.kind == Access::Kind::kPublic) return "";
  const std::string_view word = access.kind == Access::Kind::kPrivate ? "private" : "protected";
  if (access.is_qualified && !access.qualifier.IsRoot()) {
    return Concat(word, '[', Identifier(access.qualifier.name()), "] ");
  }
  return Concat(word, access.is_local ? "[this] " : " ");
}

std::string ModifierWords(Modifiers modifiers) {
  if (modifiers.Has(Modifier::kAbstractOverride)) modifiers.Remove(Modifier::kOverride);
  std::string words;
  for (const auto& [modifier, word] : kModifierWords) {
    if (modifiers.Has(modifier)) Append(words, word, ' ');
  }
  return words;
}

}  // namespace compat::printer
