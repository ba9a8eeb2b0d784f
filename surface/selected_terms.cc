#include "surface/selected_terms.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/text.h"
#include "support/text_pieces.h"
#include "surface/value_classes.h"

namespace compat {
namespace {

// How well a term suits what a use says of it, worst first.
enum class Fit : uint8_t { kNone, kParamCount, kSimpleNames, kExact };

// Only TASTy's names mark the objects among them.
std::string WithoutDollars(std::string name) {
  std::erase(name, '$');
  return name;
}

// The parameters, and then the result.
std::vector<std::string> ItemsOf(Name signature) {
  const auto [params, result] = SplitOnce(signature.text().substr(1), ')');
  std::vector<std::string> items;
  for (const std::string_view param : Split(params, ',')) {
    if (!param.empty()) items.push_back(WithoutDollars(std::string(param)));
  }
  items.push_back(WithoutDollars(std::string(result)));
  return items;
}

std::vector<std::string> ItemsOf(const ErasedSignature& signature) {
  const auto spell = [](const ErasedType& type) {
    std::string text = WithoutDollars(type.name.Dotted());
    for (uint32_t i = 0; i < type.dimensions; ++i) text += "[]";
    return text;
  };
  std::vector<std::string> items;
  items.reserve(signature.params.size() + 1);
  for (const ErasedSignature::Item& param : signature.params) {
    items.push_back(param.type_clause_size != 0 ? Concat(param.type_clause_size)
                                                : spell(param.type));
  }
  items.push_back(spell(signature.result));
  return items;
}

std::string_view SimpleName(std::string_view dotted) {
  return dotted.substr(dotted.rfind('.') + 1);
}

Fit FitOf(TypeSystem& types, OwnedMember term, const InlineUse& use) {
  if (use.declared) return term->type == use.declared ? Fit::kExact : Fit::kNone;
  if (use.signature.empty() == term->type.Is<Method>()) return Fit::kNone;
  if (use.signature.empty()) return Fit::kExact;

  std::vector<std::string> wanted = ItemsOf(use.signature);
  std::vector<std::string> has = ItemsOf(types.SignatureOf(term));
  if (wanted.size() != has.size()) return Fit::kNone;
  if (wanted == has) return Fit::kExact;
  // An alias that cannot be followed, such as Predef.String, erases to its own name.
  wanted.pop_back();
  has.pop_back();
  return std::ranges::equal(wanted, has, {}, SimpleName, SimpleName) ? Fit::kSimpleNames
                                                                     : Fit::kParamCount;
}

}  // namespace

std::vector<OwnedMember> SelectedTerms(TypeSystem& types, const InlineUse& use) {
  std::vector<OwnedMember> selected;
  for (const ClassDef* cls : ClassesOfValue(types, use.owner)) {
    const std::vector<OwnedMember> terms = TermsNamed(types, *cls, use.member);
    const auto of_this_class = static_cast<std::ptrdiff_t>(selected.size());
    Fit best = Fit::kNone;
    for (const OwnedMember term : terms) {
      const Fit fit = terms.size() > 1 ? FitOf(types, term, use) : Fit::kExact;
      if (fit > best) selected.erase(selected.begin() + of_this_class, selected.end());
      best = std::max(best, fit);
      if (fit == best && std::ranges::count(selected, term) == 0) selected.push_back(term);
    }
  }
  return selected;
}

}  // namespace compat
