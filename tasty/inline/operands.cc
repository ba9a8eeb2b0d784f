#include "tasty/inline/operands.h"

#include <string_view>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "apimodel/type_builders.h"
#include "support/limits.h"
#include "tasty/inline/selection.h"
#include "tasty/inline/staging.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {
namespace {

Tree WithoutWrappers(TypeReader& types, Tree term) {
  for (;;) {
    term = WithoutQuotesArgument(types.trees(), types.names(), term);
    if (const auto staged = AsQuoteOrSplice(types.names(), term)) {
      if (!staged->is_quote) return term;
      term = staged->body;
      continue;
    }
    if (term.tag == Tag::kNamedArg) {
      term.content.Nat();
    } else if (term.tag != Tag::kInlined) {
      return term;
    }
    term = term.content.Next();
  }
}

bool IsOperator(std::string_view name) {
  if (name.starts_with("unary_")) return true;
  return !name.empty() && absl::ascii_ispunct(static_cast<unsigned char>(name.front())) &&
         name.front() != '_' && name.front() != '$' && name != "<init>";
}

Type TypeOfSimplePattern(TypeReader& types, Tree pattern) {
  while (pattern.tag == Tag::kBind) {
    pattern.content.Nat();
    pattern.content.Next();
    pattern = pattern.content.NextUnshared();
  }
  TreeCursor in = pattern.content;
  if (pattern.tag == Tag::kTyped) {
    const Tag inner = in.NextUnshared().tag;
    return inner == Tag::kUnapply ? Type() : types.Read(in.Next());
  }
  if (pattern.tag == Tag::kIdent && types.names().Get(in.Nat()) == Known().wildcard) {
    return Standard().any;
  }
  return IsConstant(pattern.tag) ? types.Read(pattern) : Type();
}

}  // namespace

Type KnownValue(TypeReader& types, Tree term) {
  term = WithoutWrappers(types, term);
  if (IsConstant(term.tag)) return types.Read(term);
  if (term.tag == Tag::kTermRefDirect) {
    const Type param = types.Read(term);
    return param.Is<ParamRef>() && types.trees().TagAt(term.content.Nat()) == Tag::kParam ? param
                                                                                          : Type();
  }
  if (term.tag != Tag::kTypeApply) return {};
  const InlineUse function = ReadSelection(types, term.content.NextUnshared());
  const std::string_view name = function.member.text();
  const bool stands_for_type = (name == "erasedValue" || name == "constValue") &&
                               PackageOf(function.owner) == Known().compiletime;
  return stands_for_type ? types.Read(term.content.Next()) : Type();
}

std::vector<Type> ParamsAmongOperands(TypeReader& types, Tree term) {
  std::vector<Type> params;
  absl::flat_hash_set<Address> seen;
  for (std::vector<Tree> pending = {term}; !pending.empty();) {
    Call call = ReadCall(types.trees(), WithoutWrappers(types, pending.back()));
    pending.pop_back();
    if (!seen.insert(call.function.address).second) continue;
    TreeCursor in = call.function.content;
    if (call.function.tag == Tag::kTermRefDirect) {
      if (const Type param = KnownValue(types, call.function)) params.push_back(param);
    } else if ((call.function.tag == Tag::kSelect || call.function.tag == Tag::kSelectIn) &&
               IsOperator(types.names().Text(in.Nat()))) {
      pending.push_back(in.Next());
      for (const Call::Argument& argument : call.arguments) pending.push_back(argument.tree);
    }
  }
  return params;
}

Type TypeOfPattern(TypeReader& types, Tree pattern) {
  pattern = types.trees().Unshare(pattern);
  if (pattern.tag != Tag::kAlternative) return TypeOfSimplePattern(types, pattern);
  Type all;
  while (!pattern.content.AtEnd()) {
    const Type one = TypeOfSimplePattern(types, pattern.content.NextUnshared());
    if (!one || all.depth() + one.depth() >= kMaxNesting) return {};
    all = all ? Type::Of(OrType{all, one}) : one;
  }
  return all;
}

}  // namespace compat::tasty
