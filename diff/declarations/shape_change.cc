#include "diff/declarations/shape_change.h"

#include <algorithm>
#include <span>
#include <vector>

#include "support/text.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

using Aspect = ShapeChange::Aspect;

std::vector<Clause> ClausesOf(Type type, bool (*keep)(const Clause&)) {
  std::vector<Clause> clauses;
  if (const auto* method = type.As<Method>()) {
    std::ranges::copy_if(method->clauses, std::back_inserter(clauses), keep);
  }
  return clauses;
}

bool SameClauses(Type before, Type after, bool (*keep)(const Clause&)) {
  return std::ranges::equal(ClausesOf(before, keep), ClausesOf(after, keep), {}, &Clause::Fields,
                            &Clause::Fields);
}

bool AnyClause(const Clause& /*clause*/) { return true; }
bool IsTypeClause(const Clause& clause) { return clause.kind == Clause::Kind::kType; }
bool HasParams(const Clause& clause) { return clause.size != 0; }

std::string OneOrSeveral(size_t count, std::string_view one, std::string_view many) {
  return count == 1 ? Concat(one) : Concat(count, ' ', many);
}

}  // namespace

std::optional<ShapeChange> CompareShape(Type before, Type after) {
  if (SameClauses(before, after, AnyClause)) return std::nullopt;

  const size_t had = CountTermParams(before);
  const size_t has = CountTermParams(after);
  if (has != had) {
    return ShapeChange{
        Aspect::kParameterCount,
        has > had ? Concat("has ", OneOrSeveral(has - had, "a new parameter", "new parameters"))
                  : Concat("lost ", OneOrSeveral(had - has, "a parameter", "parameters"))};
  }
  if (!SameClauses(before, after, IsTypeClause)) {
    return ShapeChange{Aspect::kTypeParameters, "changes its type parameter list"};
  }

  const std::vector<Clause> olds = ClausesOf(before, AnyClause);
  const std::vector<Clause> news = ClausesOf(after, AnyClause);
  if (SameClauses(before, after, HasParams)) {
    return ShapeChange{
        Aspect::kParameterLists,
        news.size() > olds.size() ? "gained empty parentheses" : "lost its empty parentheses",
        false, true};
  }
  const auto alike = [](const Clause& a, const Clause& b) {
    return a.size == b.size && (a.kind == b.kind || (IsContextual(a) && IsContextual(b)));
  };
  if (std::ranges::equal(olds, news, alike)) {
    const bool is_using =
        std::ranges::mismatch(olds, news, {}, &Clause::kind, &Clause::kind).in2->kind ==
        Clause::Kind::kUsing;
    return ShapeChange{
        Aspect::kParameterLists,
        is_using ? "went from `implicit` to `using`" : "went from `using` to `implicit`", true};
  }
  const auto is_now_plain = [](const Clause& a, const Clause& b) {
    return a.size == b.size && (a.kind == b.kind || (a.kind == Clause::Kind::kImplicit &&
                                                     b.kind == Clause::Kind::kPlain));
  };
  const bool keeps_sizes = std::ranges::equal(olds, news, {}, &Clause::size, &Clause::size);
  return ShapeChange{.aspect = Aspect::kParameterLists,
                     .what = keeps_sizes ? "changes which parameters are implicit"
                                         : "splits its parameters into lists differently",
                     .only_loses_implicit = std::ranges::equal(olds, news, is_now_plain)};
}

}  // namespace compat
