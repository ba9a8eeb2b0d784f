#include <algorithm>
#include <vector>

#include "apimodel/platform.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "surface/expansion.h"
#include "surface/selected_terms.h"
#include "surface/value_classes.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

// It is an instance of a plain class of the library, or comes from a plain method of it.
bool IsKnownOnlyAtRunTime(const Release& old, const Member& method, const InlineStep& result) {
  const auto is_own = [&](const ClassDef* cls) {
    return cls != nullptr && !IsPlatform(cls->name) &&
           old.universe.FindLibraryClass(cls->name) == cls;
  };
  if (result.kind == InlineStep::Kind::kResult) {
    const bool is_class = result.type && !result.type.Is<ParamRef>();
    const ClassDef* cls =
        is_class ? old.types.ClassOf(WithArguments(result.type, Open(method.type))) : nullptr;
    return is_own(cls) && !cls->modifiers.HasAny({Modifier::kCase, Modifier::kSealed});
  }
  InlineUse callee = result.callee;
  callee.owner = WithArguments(callee.owner, Open(method.type));
  const std::vector<OwnedMember> terms = SelectedTerms(old.types, callee);
  return callee.kind == InlineUse::Kind::kMember && !terms.empty() &&
         std::ranges::all_of(terms, [&](OwnedMember term) {
           const bool is_plain = term->Is(Modifier::kInlineAccessor) ||
                                 !term->modifiers.HasAny({Modifier::kInline, Modifier::kSynthetic});
           return is_own(term.owner) && term->kind == Member::Kind::kDef && is_plain &&
                  !ResultOf(term->type).Is<Constant>();
         });
}

// Whether an `inline if`, an `inline match` or a macro of a client's may get at what it returns.
bool ValueMayBeKnown(const MemberPair& m) {
  const InlineBody* body = m.before().inline_body.get();
  return body == nullptr || body->is_partial ||
         std::ranges::any_of(body->steps, [&](const InlineStep& step) {
           return step.IsResult() && !IsKnownOnlyAtRunTime(m.sides().before, m.before(), step);
         });
}

void TermIsNoLongerInline(const MemberPair& m, Evidence& evidence) {
  if (m.Lost(Modifier::kTransparent))
    return evidence.Add({kTastyAndSource, {Use::kConstant}, "is no longer transparent"});
  // The type of an inline val is its constant, and a Unit is of no use at compile time.
  if (!m.Lost(Modifier::kInline) || m.before().kind != Member::Kind::kDef ||
      m.types().IsSubtype(OpenedSignature(m.OldType()).result, Standard().unit) ||
      !ValueMayBeKnown(m))
    return;
  evidence.Add({kTastyAndSource, {Use::kConstant}, "is no longer inline"});
}

}  // namespace

const Rule kNoLongerInline{
    .id = "no-longer-inline",
    .levels = kTastyAndSource,
    .summary = "A method is no longer inline, or no longer transparent.",
    .effect =
        "Clients that need its value or its precise type at compile time no longer "
        "compile.",
    .remedy = "Keep it inline, and have it call a plain method for the rest.",
    .example =
        {
            .before = "object Flags { inline def debug: Boolean = false }",
            .after = "object Flags { def debug: Boolean = false }",
            .remedied = R"(object Flags {
  inline def debug: Boolean = false
  def debugAtRunTime: Boolean = sys.props.contains("debug")
})",
            .client = "scala.compiletime.requireConst(Flags.debug)",
        },
    .term_changed = TermIsNoLongerInline,
};

}  // namespace compat
