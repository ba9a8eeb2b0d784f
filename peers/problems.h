#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

// The kinds of problem that MiMa and TASTy-MiMa report, which their users' filters name.

namespace compat {

// Each is named as MiMa's class, without its `Problem`.
enum class MimaProblem : uint8_t {
  kProblemRef,
  kProblem,
  kTemplateRef,
  kTemplate,
  kMemberRef,
  kMember,
  kMissingMethod,
  kAbstractMethod,
  kMissingClass,
  kIncompatibleTemplateDef,
  kInaccessibleClass,
  kAbstractClass,
  kFinalClass,
  kCyclicTypeReference,
  kMissingTypes,
  kMissingField,
  kInaccessibleField,
  kIncompatibleFieldType,
  kIncompatibleMethType,
  kIncompatibleResultType,
  kIncompatibleSignature,
  kInaccessibleMethod,
  kFinalMethod,
  kReversedAbstractMethod,
  kNewMixinForwarder,
  kUpdateForwarderBody,
  kDirectMissingMethod,
  kReversedMissingMethod,
  kDirectAbstractMethod,
  kInheritedNewAbstractMethod,
  kStaticVirtualMember,
  kVirtualStaticMember,
};

enum class TastyMimaProblem : uint8_t {
  kMissingClass,
  kMissingTypeMember,
  kMissingTermMember,
  kRestrictedVisibilityChange,
  kIncompatibleKindChange,
  kMissingParent,
  kIncompatibleSelfTypeChange,
  kRestrictedOpenLevelChange,
  kAbstractClass,
  kFinalMember,
  kTypeArgumentCountMismatch,
  kIncompatibleNameChange,
  kIncompatibleTypeChange,
  kNewAbstractMember,
  kInternalError,
};

using ProblemKind = std::variant<MimaProblem, TastyMimaProblem>;

// As filters spell it: `DirectMissingMethodProblem`
std::string_view NameOfProblem(ProblemKind kind);
std::vector<std::string_view> MimaProblemNames();
std::vector<std::string_view> TastyMimaProblemNames();

// Whether a filter for `filter_kind` takes in a problem of `kind`, as a parent in MiMa's hierarchy
// does.
bool KindCovers(std::string_view filter_kind, ProblemKind kind);

// How one of those tools reports the same change.
struct Alias {
  ProblemKind kind;
  std::string name;

  bool IsMima() const { return std::holds_alternative<MimaProblem>(kind); }
  std::string_view ToolName() const { return IsMima() ? "mima" : "tasty-mima"; }
  friend bool operator==(const Alias&, const Alias&) = default;
};

}  // namespace compat
