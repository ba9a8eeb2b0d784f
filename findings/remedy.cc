#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "absl/strings/str_replace.h"
#include "apimodel/visibility.h"
#include "findings/advice.h"
#include "rules/catalog.h"
#include "support/text.h"

// A rule's own remedy is for its usual case, a Scala method. Each function here gives another one
// where that would be wrong, and nothing where it is right.

namespace compat {
namespace {

bool FailsToLink(const Finding& finding) {
  return std::ranges::any_of(finding.breaks, &Break::IsInBytecode) ||
         std::ranges::any_of(finding.unchecked_breaks, &Break::IsInBytecode);
}

std::string_view ForMissingMember(const Finding& finding, const Subject& subject) {
  if (!subject.before) return "Keep the declaration that the compiler made it for.";
  if (!IsVisible(*subject.before.member)) return "Keep it: it can stay as private as it is.";
  if (subject.before->IsConstructor()) return "Keep the old constructor, and mark it @deprecated.";
  const bool is_retyped_method =
      subject.before->kind == Member::Kind::kDef && finding.new_declaration;
  return is_retyped_method ? "" : "Keep it, and mark it @deprecated.";
}

bool IsInFirstParameterList(const Method& method, size_t index) {
  size_t end = 0;
  for (const Clause clause : method.clauses) {
    end += clause.size;
    if (clause.kind != Clause::Kind::kType) break;
  }
  return index < end;
}

std::string_view ForRenamedParameter(const Break& found) {
  const OwnedMember now = found.subject.after;
  const auto* method = now ? now->type.As<Method>() : nullptr;
  if (method == nullptr || !found.parameter || *found.parameter >= method->params.size())
    return "Keep the old name.";
  const Param& param = method->params[*found.parameter];
  if (now.owner->language == Language::kScala3 &&
      !IsInFirstParameterList(*method, *found.parameter)) {
    return "Keep the old name: Scala 3 heeds @deprecatedName only in the first parameter list.";
  }
  const bool can_be_annotated = param.deprecated_name.empty() &&
                                !Contains(param.name.text(), "$") &&
                                now.owner->language != Language::kJava;
  return can_be_annotated ? "" : "Keep the old name.";
}

std::string_view ForResultType(const Break& found, bool is_java) {
  const Subject& subject = found.subject;
  if (found.use == Use::kConstant) {
    return is_java ? "If its value changes with each release, make it a method."
                   : "If its value changes with each release, make it a plain val, with its type "
                     "written out.";
  }
  const bool is_now_inherited = subject.before && subject.after &&
                                subject.before.owner->name == subject.site &&
                                subject.after.owner->name != subject.site;
  return is_now_inherited ? "Keep an override with the old type in this class." : "";
}

std::string_view ForNewAbstractMember(const Subject& subject, bool is_java) {
  if (subject.IsClass()) return "Implement the abstract members of the new parent in this class.";
  if (!subject.after) return "";
  if (is_java) return subject.after.owner->is_trait ? "Make it a default method." : "";
  // A new val in a trait needs a field in every subclass, with a body or without.
  const bool needs_field =
      subject.after->kind != Member::Kind::kDef && subject.after.owner->is_trait;
  return needs_field ? "Make it a def with a default implementation." : "";
}

std::string_view SpecialRemedy(const Finding& finding, const Break& found) {
  const Rule* rule = finding.rule;
  const Outline& outline = finding.outline;
  if (outline.has_replacement && found.subject.after)
    return "Keep the old overload as it was, beside the new one, or make the new one take the same "
           "calls.";
  if (rule == &kMissingMember) return ForMissingMember(finding, found.subject);
  if (rule == &kParameterRenamed) return ForRenamedParameter(found);
  if (rule == &kResultTypeChanged) return ForResultType(found, outline.is_java);
  if (rule == &kNewAbstractMember) return ForNewAbstractMember(found.subject, outline.is_java);
  // Two overloads cannot have the same erasure.
  if (rule == &kParameterTypeChanged && !FailsToLink(finding))
    return "Keep the old signature, and give the new one another name.";
  if (found.use == Use::kExplicitEvidence)
    return "Keep the parameters `implicit`, written out: from Scala 3.6, a context bound means "
           "`using`.";
  if (rule == &kLostParent && !outline.foreign_parent_swap.empty())
    return "Stay on the old parent until a release that may break clients.";
  if (!outline.is_java) return "";
  if (rule == &kClassMadeFinal || rule == &kClassMadeSealed) return "Keep it extensible.";
  if (rule == &kMemberMadeFinal) return "Keep it overridable.";
  return rule == &kBytecodeSignatureChanged ? "Keep a member with the old name and signature." : "";
}

}  // namespace

std::string Remedy(const Finding& finding) {
  const auto own = std::ranges::find(finding.breaks, finding.rule, &Break::rule);
  std::string remedy(own != finding.breaks.end() ? SpecialRemedy(finding, *own) : "");
  if (remedy.empty()) remedy = finding.rule->remedy;
  if (finding.outline.was_deprecated && remedy.ends_with("mark it @deprecated.")) {
    return "It was deprecated: keep it until a release that may break clients.";
  }
  return finding.outline.is_java ? absl::StrReplaceAll(remedy, {{"@deprecated", "@Deprecated"}})
                                 : remedy;
}

}  // namespace compat
