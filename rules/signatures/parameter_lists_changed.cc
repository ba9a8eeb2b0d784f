#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/signatures/shape_claims.h"

namespace compat {
namespace {

// Scala 3 lets calls and overrides leave out the empty parentheses of a Java method, but not of its
// own.
bool NowNeedsParentheses(const MemberPair& m) {
  const auto has_empty_parentheses = [](const Member& term) {
    return term.kind == Member::Kind::kDef && term.type.Is<Method>() &&
           CountTermParams(term.type) == 0 &&
           term.type.As<Method>()->clauses.back().kind == Clause::Kind::kPlain;
  };
  return m.IsRewrittenInScala() && m.new_member().owner->language == Language::kScala3 &&
         has_empty_parentheses(m.before()) && has_empty_parentheses(m.after()) &&
         !HasLooseParentheses(m);
}

void ParameterListsDiffer(const MemberPair& m, Evidence& evidence) {
  AddChangeOfShape(m, ShapeChange::Aspect::kParameterLists, evidence);
  if (NowNeedsParentheses(m)) {
    evidence.Add({kSourceOnly,
                  {Use::kCall},
                  "is now written in Scala, so calls need its empty parentheses"});
  }
}

}  // namespace

const Rule kParameterListsChanged{
    .id = "parameter-lists-changed",
    .levels = kEveryLevel,
    .summary =
        "A method takes the same number of parameters, but in different lists, or with `implicit` "
        "or `using` in different places.",
    .effect = "Calls and overrides that were written for the old lists can stop compiling.",
    .remedy = "Keep the parameter lists, and add the new form under a new name.",
    .example =
        {
            .before = "object Text { def repeat(times: Int)(text: String): String = text * "
                      "times }",
            .after = "object Text { def repeat(times: Int, text: String): String = text * "
                     "times }",
            .remedied = R"(object Text {
  def repeat(times: Int)(text: String): String = text * times
  def repeated(times: Int, text: String): String = text * times
})",
            .client = R"(Text.repeat(2)("a"))",
        },
    .term_changed = ParameterListsDiffer,
};

}  // namespace compat
