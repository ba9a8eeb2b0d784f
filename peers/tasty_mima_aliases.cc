#include "peers/tasty_mima_aliases.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "apimodel/inline_accessors.h"
#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "support/text.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

using Problem = TastyMimaProblem;

constexpr auto kProblemsByRule = std::to_array<std::pair<const Rule*, Problem>>({
    {&kMissingClass, Problem::kMissingClass},
    {&kClassKindChanged, Problem::kIncompatibleKindChange},
    {&kClassAccessNarrowed, Problem::kRestrictedVisibilityChange},
    {&kClassMadeFinal, Problem::kRestrictedOpenLevelChange},
    {&kClassMadeSealed, Problem::kRestrictedOpenLevelChange},
    {&kLostOpen, Problem::kRestrictedOpenLevelChange},
    {&kClassMadeAbstract, Problem::kAbstractClass},
    {&kBoundsChanged, Problem::kIncompatibleTypeChange},
    {&kTypeParameterRenamed, Problem::kIncompatibleNameChange},
    {&kLostParent, Problem::kMissingParent},
    {&kParentArgumentsChanged, Problem::kMissingParent},
    {&kSelfTypeChanged, Problem::kIncompatibleSelfTypeChange},
    {&kMemberAccessNarrowed, Problem::kRestrictedVisibilityChange},
    {&kTargetNameChanged, Problem::kMissingTermMember},
    {&kDefaultRemoved, Problem::kMissingTermMember},
    {&kOpaqueRepresentationChanged, Problem::kIncompatibleTypeChange},
    {&kNoLongerOpaque, Problem::kIncompatibleKindChange},
    {&kMemberMadeFinal, Problem::kFinalMember},
    {&kMemberMadeAbstract, Problem::kNewAbstractMember},
});

Problem ProblemOfTypeMember(const Break& found, const Sides& sides) {
  const auto& [site, before, after, undeclared] = found.subject;
  if (after)
    return before->kind != after->kind ? Problem::kIncompatibleKindChange
                                       : Problem::kIncompatibleTypeChange;
  const FullName scope = site.IsPackageObject() ? site.owner() : site;
  const bool is_now_class = sides.after.types.FindClass(scope.Class(before->name)) != nullptr ||
                            sides.after.types.FindClass(site.Class(before->name)) != nullptr;
  return is_now_class ? Problem::kIncompatibleKindChange : Problem::kMissingTypeMember;
}

std::optional<Problem> ProblemOfTerm(const Break& found, const Sides& sides) {
  const auto& [site, before, after, undeclared] = found.subject;
  if (!before)
    return found.rule == &kNewAbstractMember ? std::optional(Problem::kNewAbstractMember)
                                             : std::nullopt;
  if (!after) return Problem::kMissingTermMember;
  if (found.rule == &kMemberKindChanged) {
    const bool keeps_kind =
        before->kind == after->kind && before->Is(Modifier::kLazy) == after->Is(Modifier::kLazy);
    return keeps_kind ? Problem::kMissingTermMember : Problem::kIncompatibleKindChange;
  }
  if (found.rule == &kParameterRenamed || std::ranges::count(SignatureRules(), found.rule) == 0)
    return std::nullopt;
  // It looks a term up by its erased signature.
  const ErasedSignature was = sides.before.types.SignatureOf(before);
  const ErasedSignature is = sides.after.types.SignatureOf(after);
  const bool is_found = was.is_signed == is.is_signed && (!was.is_signed || was == is);
  return is_found ? Problem::kIncompatibleTypeChange : Problem::kMissingTermMember;
}

// A class that gave way to a type of its name.
bool IsNowTypeMember(const ClassDef& cls, const Sides& sides) {
  const ClassDef* owner =
      cls.name.owner().IsPackage() ? nullptr : sides.after.types.FindClass(cls.name.owner());
  return !cls.IsObject() && owner != nullptr &&
         sides.after.types.TypeNamed(*owner, cls.name.name()).member;
}

std::optional<Problem> ProblemOf(const Break& found, const ClassDef& site, const Sides& sides) {
  for (const auto& [rule, problem] : kProblemsByRule) {
    if (rule == found.rule) return problem;
  }
  if (found.rule == &kTypeParametersChanged) {
    const ClassDef* after = sides.after.types.FindClass(site.name);
    const bool is_reordered =
        after != nullptr && after->type_params.size() == site.type_params.size();
    return is_reordered ? Problem::kIncompatibleNameChange : Problem::kTypeArgumentCountMismatch;
  }
  if (!found.subject.IsDeclaredMember() || found.rule->severity == Severity::kHazard)
    return std::nullopt;
  if (found.subject.member()->IsTerm()) return ProblemOfTerm(found, sides);
  const bool is_of_type = found.rule == &kTypeMemberChanged || !found.subject.after;
  return is_of_type ? std::optional(ProblemOfTypeMember(found, sides)) : std::nullopt;
}

void AddOfClass(Problem problem, const ClassDef& cls, std::vector<Alias>& aliases) {
  if (problem == Problem::kIncompatibleNameChange || problem == Problem::kIncompatibleTypeChange) {
    for (const Param& param : cls.type_params)
      aliases.push_back({problem, Concat(cls.name, '.', param.name)});
    return;
  }
  aliases.push_back({problem, Concat(cls.name, cls.IsObject() ? "$" : "")});
  // An object is also a term, and a generated companion shares the fate of its class.
  if (problem == Problem::kMissingClass || problem == Problem::kRestrictedVisibilityChange) {
    aliases.push_back({problem == Problem::kMissingClass ? Problem::kMissingTermMember : problem,
                       cls.name.Dotted()});
    if (!cls.IsObject()) aliases.push_back({problem, Concat(cls.name, '$')});
  }
}

// The setter and the default getters of a member.
std::vector<std::string> HelperPaths(const Member& member, const std::string& path) {
  std::vector<std::string> paths;
  if (member.kind == Member::Kind::kVar) paths.push_back(Concat(path, "_="));
  if (const auto* method = member.type.As<Method>()) {
    size_t position = 0;
    for (const Param& param : method->params) {
      if (IsTypeParam(param)) continue;
      ++position;
      if (param.flags.Has(ParamFlag::kHasDefault)) {
        paths.push_back(Concat(path, "$default$", position));
      }
    }
  }
  return paths;
}

void AddOfMember(Problem problem, const Subject& subject, std::vector<Alias>& aliases) {
  const OwnedMember member = subject.member();
  const std::string path = Concat(member.owner->name, '.', member->name);
  const bool is_retyped =
      problem == Problem::kMissingTermMember || problem == Problem::kIncompatibleTypeChange;
  const bool seems_new = is_retyped && subject.after && subject.after->Is(Modifier::kAbstract);
  aliases.push_back({problem, path});
  if (seems_new) aliases.push_back({Problem::kNewAbstractMember, path});
  // A helper has a signature of its own, which may change where its member's does not.
  for (const std::string& helper : HelperPaths(*member.member, path)) {
    aliases.push_back({problem, helper});
    if (problem == Problem::kIncompatibleKindChange)
      aliases.push_back({Problem::kMissingTermMember, helper});
    if (is_retyped) {
      aliases.push_back({Problem::kMissingTermMember, helper});
      aliases.push_back({Problem::kIncompatibleTypeChange, helper});
    }
    if (seems_new) aliases.push_back({Problem::kNewAbstractMember, helper});
  }
}

void AddOfLostAccessors(OwnedMember served, const Universe& after, std::vector<Alias>& aliases) {
  const ClassDef* kept = after.FindLibraryClass(served.owner->name);
  if (kept == nullptr) return;
  for (const Member& accessor : served.owner->members) {
    if (!accessor.Is(Modifier::kInlineAccessor) ||
        NameBehindInlineAccessor(accessor.name) != served->name)
      continue;
    const auto is_same = [&](const Member& m) {
      return m.name == accessor.name && m.type == accessor.type;
    };
    if (std::ranges::any_of(kept->members, is_same)) continue;
    // It writes the word `inline` first, and with no `$`.
    std::string name(accessor.name.text());
    constexpr std::string_view kMark = "inline$";
    if (const size_t mark = name.find(kMark); mark != std::string::npos)
      name.erase(mark, kMark.size());
    aliases.push_back({Problem::kMissingTermMember, Concat(served.owner->name, ".inline", name)});
  }
}

}  // namespace

void AddTastyMimaAliases(const Break& found, const Sides& sides, std::vector<Alias>& aliases) {
  const Subject& subject = found.subject;
  const ClassDef* site = sides.before.universe.FindLibraryClass(subject.site);
  if (site == nullptr || site->language != Language::kScala3) return;
  if (subject.before && !IsVisible(*subject.before.member))
    AddOfLostAccessors(subject.before, sides.after.universe, aliases);
  if (found.IsInBytecode()) return;
  const std::optional<Problem> problem = ProblemOf(found, *site, sides);
  if (!problem) return;
  if (subject.IsClass() && IsNowTypeMember(*site, sides)) {
    aliases.push_back({Problem::kIncompatibleKindChange, site->name.Dotted()});
  }
  subject.IsClass() ? AddOfClass(*problem, *site, aliases)
                    : AddOfMember(*problem, subject, aliases);
}

}  // namespace compat
