#include "peers/problems.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>

namespace compat {
namespace {

struct MimaClass {
  MimaProblem kind;
  std::string_view name;
  MimaProblem parent;  // Of the root, itself.
};

// A `Ref` covers the same problems as the `Problem` below it.
constexpr auto kMimaClasses = [] {
  using enum MimaProblem;
  return std::to_array<MimaClass>({
      {kProblemRef, "ProblemRef", kProblemRef},
      {kProblem, "Problem", kProblemRef},
      {kTemplateRef, "TemplateRef", kProblem},
      {kTemplate, "TemplateProblem", kTemplateRef},
      {kMemberRef, "MemberRef", kProblem},
      {kMember, "MemberProblem", kMemberRef},
      {kMissingMethod, "MissingMethodProblem", kMember},
      {kAbstractMethod, "AbstractMethodProblem", kMember},
      {kMissingClass, "MissingClassProblem", kTemplate},
      {kIncompatibleTemplateDef, "IncompatibleTemplateDefProblem", kTemplate},
      {kInaccessibleClass, "InaccessibleClassProblem", kTemplate},
      {kAbstractClass, "AbstractClassProblem", kTemplate},
      {kFinalClass, "FinalClassProblem", kTemplate},
      {kCyclicTypeReference, "CyclicTypeReferenceProblem", kTemplate},
      {kMissingTypes, "MissingTypesProblem", kTemplate},
      {kMissingField, "MissingFieldProblem", kMember},
      {kInaccessibleField, "InaccessibleFieldProblem", kMember},
      {kIncompatibleFieldType, "IncompatibleFieldTypeProblem", kMember},
      {kIncompatibleMethType, "IncompatibleMethTypeProblem", kMember},
      {kIncompatibleResultType, "IncompatibleResultTypeProblem", kMember},
      {kIncompatibleSignature, "IncompatibleSignatureProblem", kMember},
      {kInaccessibleMethod, "InaccessibleMethodProblem", kMember},
      {kFinalMethod, "FinalMethodProblem", kMember},
      {kReversedAbstractMethod, "ReversedAbstractMethodProblem", kMember},
      {kNewMixinForwarder, "NewMixinForwarderProblem", kMember},
      {kUpdateForwarderBody, "UpdateForwarderBodyProblem", kMember},
      {kDirectMissingMethod, "DirectMissingMethodProblem", kMissingMethod},
      {kReversedMissingMethod, "ReversedMissingMethodProblem", kMissingMethod},
      {kDirectAbstractMethod, "DirectAbstractMethodProblem", kAbstractMethod},
      {kInheritedNewAbstractMethod, "InheritedNewAbstractMethodProblem", kAbstractMethod},
      {kStaticVirtualMember, "StaticVirtualMemberProblem", kAbstractMethod},
      {kVirtualStaticMember, "VirtualStaticMemberProblem", kAbstractMethod},
  });
}();
static_assert(std::ranges::is_sorted(kMimaClasses, {}, &MimaClass::kind) &&
              kMimaClasses.size() == static_cast<size_t>(MimaProblem::kVirtualStaticMember) + 1);

constexpr auto kTastyMimaNames = std::to_array<std::string_view>({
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
static_assert(kTastyMimaNames.size() == static_cast<size_t>(TastyMimaProblem::kInternalError) + 1);

const MimaClass& ClassOf(MimaProblem kind) { return kMimaClasses[static_cast<size_t>(kind)]; }

}  // namespace

std::string_view NameOfProblem(ProblemKind kind) {
  if (const auto* mima = std::get_if<MimaProblem>(&kind)) return ClassOf(*mima).name;
  return kTastyMimaNames[static_cast<size_t>(std::get<TastyMimaProblem>(kind))];
}

std::vector<std::string_view> MimaProblemNames() {
  std::vector<std::string_view> names;
  std::ranges::transform(kMimaClasses, std::back_inserter(names), &MimaClass::name);
  return names;
}

std::vector<std::string_view> TastyMimaProblemNames() {
  return {kTastyMimaNames.begin(), kTastyMimaNames.end()};
}

bool KindCovers(std::string_view filter_kind, ProblemKind kind) {
  if (NameOfProblem(kind) == filter_kind) return true;
  const auto* mima = std::get_if<MimaProblem>(&kind);
  return mima != nullptr && ClassOf(*mima).parent != *mima &&
         KindCovers(filter_kind, ClassOf(*mima).parent);
}

}  // namespace compat
