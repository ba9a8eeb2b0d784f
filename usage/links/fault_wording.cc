#include "usage/links/fault_wording.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "linkage/descriptor.h"
#include "rules/catalog.h"
#include "support/text.h"
#include "support/text_pieces.h"
#include "usage/jvm_spelling.h"

namespace compat::usage {
namespace {

struct Complaint {
  const Rule& rule;
  std::string what;  // Continues the name of the class or member.
};

Complaint ComplaintOf(const Fault& fault) {
  using enum Fault::Kind;
  const std::string other = fault.other != nullptr ? SpellClass(fault.other->name) : "";
  switch (fault.kind) {
    case kMissingClass: return {kUnresolvedClass, "is not on the class path"};
    case kNewerJava:
      return {kNewerJavaNeeded, Concat("needs Java ", fault.cls->header().java_release)};
    case kMissingMember: return {kUnresolvedMember, "is missing"};
    case kHiddenClass: return {kIllegalAccess, "is not public"};
    case kHiddenMember: return {kIllegalAccess, "is not accessible"};
    case kFinalField: return {kIllegalAccess, "is final, and is assigned"};
    case kIsStatic: return {kUnexpectedKind, "is static, and is used as an instance member"};
    case kIsNotStatic: return {kUnexpectedKind, "is an instance member, and is used as static"};
    case kIsInterface: return {kUnexpectedKind, "is a trait or interface, and is used as a class"};
    case kIsNotInterface:
      return {kUnexpectedKind, "is a class, and is used as a trait or interface"};
    case kAbstractClass: return {kUnexpectedKind, "is abstract, and is instantiated"};
    case kFinalParent: return {kIllegalParent, "is final, and is extended"};
    case kSealedParent: return {kIllegalParent, "is sealed, and is extended"};
    case kFinalMethod: return {kIllegalParent, "is final, and is overridden"};
    case kCircularParents: return {kIllegalParent, "is its own ancestor"};
    case kNotASubclass:
    case kNotAnImplementer: return {kNotASubtype, Concat("does not extend ", other)};
    case kUnimplemented: return {kUnimplementedMethod, "is called, and is not implemented"};
    case kConflictingDefaults: break;
  }
  return {kAmbiguousDefault, Concat("is also implemented by ", other)};
}

std::string_view NameOfError(LinkError error) {
  static constexpr std::array<std::string_view, 10> kNames = {
      "NoClassDefFoundError",         "NoSuchMethodError",  "NoSuchFieldError",
      "AbstractMethodError",          "IllegalAccessError", "InstantiationError",
      "IncompatibleClassChangeError", "VerifyError",        "ClassCircularityError",
      "UnsupportedClassVersionError"};
  return kNames[static_cast<size_t>(error)];
}

// What is there under the name of a missing member, if that is one thing.
std::optional<JvmKey> SoleNamesake(const Fault& fault, const Ancestry& ancestry) {
  const JvmKey missing = fault.member;
  std::optional<JvmKey> namesake;
  bool is_sole = true;
  ancestry.ForEach([&](const LoadedClass& cls) {
    if (missing.IsConstructor() && &cls != fault.cls) return;
    for (const JvmMember& member : missing.IsField() ? cls.fields : cls.methods) {
      if (member.name != missing.name) continue;
      is_sole &= !namesake || namesake == KeyOf(member);
      namesake = KeyOf(member);
    }
  });
  return is_sole ? namesake : std::nullopt;
}

}  // namespace

Finding DescribeFault(const Fault& fault, const Ancestry* ancestry) {
  const auto [rule, what] = ComplaintOf(fault);
  const JvmKey member = fault.member;
  Finding finding{.rule = &rule,
                  .levels = {Level::kBinary},
                  .symbol = SpellMember(fault.class_name, member.name),
                  .owner = SpellClass(fault.class_name),
                  .package = PackageOfBinaryName(fault.class_name).Dotted(),
                  .signature = SpellParameters(member.descriptor)};
  std::string name = finding.symbol.substr(finding.symbol.rfind('.') + 1);
  if (member.IsConstructor()) name = "the constructor";
  if (member.name == "$init$") name = "the initialiser";
  finding.message = Concat(name, ' ', what);
  if (!member.name.empty()) finding.old_declaration = SpellErasedDeclaration(member);
  if (fault.kind != Fault::Kind::kMissingMember) {
    finding.new_declaration = finding.old_declaration;
  } else if (const std::optional<JvmKey> namesake = SoleNamesake(fault, *ancestry)) {
    finding.new_declaration = SpellErasedDeclaration(*namesake);
  }
  // As a stack trace has it, for those who search the report for theirs.
  finding.notes = {
      Concat(NameOfError(fault.Error()), ": ", DottedBinaryName(fault.class_name),
             member.name.empty() ? "" : ".",
             member.name.empty() ? "" : SpellJvmMember({member.name, member.descriptor}))};
  return finding;
}

}  // namespace compat::usage
