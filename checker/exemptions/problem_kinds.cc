#include "checker/exemptions/problem_kinds.h"

#include <algorithm>
#include <array>
#include <vector>

#include "checker/text/unknown_names.h"

namespace compat {
namespace {

struct MimaKind {
  std::string_view name;
  std::string_view parent;
};

// A `Ref` covers the same problems as the `Problem` below it.
constexpr auto kMimaKinds = std::to_array<MimaKind>({
    {"ProblemRef", ""},
    {"Problem", "ProblemRef"},
    {"TemplateRef", "Problem"},
    {"TemplateProblem", "TemplateRef"},
    {"MemberRef", "Problem"},
    {"MemberProblem", "MemberRef"},
    {"MissingMethodProblem", "MemberProblem"},
    {"AbstractMethodProblem", "MemberProblem"},

    {"MissingClassProblem", "TemplateProblem"},
    {"IncompatibleTemplateDefProblem", "TemplateProblem"},
    {"InaccessibleClassProblem", "TemplateProblem"},
    {"AbstractClassProblem", "TemplateProblem"},
    {"FinalClassProblem", "TemplateProblem"},
    {"CyclicTypeReferenceProblem", "TemplateProblem"},
    {"MissingTypesProblem", "TemplateProblem"},

    {"MissingFieldProblem", "MemberProblem"},
    {"InaccessibleFieldProblem", "MemberProblem"},
    {"IncompatibleFieldTypeProblem", "MemberProblem"},
    {"IncompatibleMethTypeProblem", "MemberProblem"},
    {"IncompatibleResultTypeProblem", "MemberProblem"},
    {"IncompatibleSignatureProblem", "MemberProblem"},
    {"InaccessibleMethodProblem", "MemberProblem"},
    {"FinalMethodProblem", "MemberProblem"},
    {"ReversedAbstractMethodProblem", "MemberProblem"},
    {"NewMixinForwarderProblem", "MemberProblem"},
    {"UpdateForwarderBodyProblem", "MemberProblem"},
    {"DirectMissingMethodProblem", "MissingMethodProblem"},
    {"ReversedMissingMethodProblem", "MissingMethodProblem"},
    {"DirectAbstractMethodProblem", "AbstractMethodProblem"},
    {"InheritedNewAbstractMethodProblem", "AbstractMethodProblem"},
    {"StaticVirtualMemberProblem", "AbstractMethodProblem"},
    {"VirtualStaticMemberProblem", "AbstractMethodProblem"},
});

constexpr auto kTastyMimaKinds = std::to_array<std::string_view>({
    "MissingClass",
    "MissingTypeMember",
    "MissingTermMember",
    "RestrictedVisibilityChange",
    "IncompatibleKindChange",
    "MissingParent",
    "IncompatibleSelfTypeChange",
    "RestrictedOpenLevelChange",
    "AbstractClass",
    "FinalMember",
    "TypeArgumentCountMismatch",
    "IncompatibleNameChange",
    "IncompatibleTypeChange",
    "NewAbstractMember",
    "InternalError",
});

}  // namespace

void CheckProblemKind(Naming naming, std::string_view kind) {
  std::vector<std::string_view> known;
  if (naming == Naming::kMima) {
    for (const MimaKind& mima : kMimaKinds) known.push_back(mima.name);
  } else {
    known.assign(kTastyMimaKinds.begin(), kTastyMimaKinds.end());
  }
  if (std::ranges::count(known, kind) == 0) Refuse(UnknownName("kind of problem", kind, known));
}

bool KindCovers(std::string_view filter_kind, std::string_view kind) {
  while (kind != filter_kind) {
    const auto* entry = std::ranges::find(kMimaKinds, kind, &MimaKind::name);
    if (entry == kMimaKinds.end()) return false;
    kind = entry->parent;
  }
  return true;
}

}  // namespace compat
