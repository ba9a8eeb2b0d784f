#include "rules/bytecode/checks/loss_diagnosis.h"

#include <utility>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"
#include "rules/bytecode/linkage_rules.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

std::string ClientsLinkTo(OwnedJvmMember lost) {
  return Concat("Compiled clients link to ", SpellJvmMember(*lost.member), '.');
}

bool IsPrivateFieldOfValueClass(OwnedMember member, const LinkSite& site) {
  return member && member->Is(Modifier::kParamAccessor) &&
         member->access.kind == Access::Kind::kPrivate &&
         site.before.release.types.IsValueClass(*member.owner);
}

LossDiagnosis DiagnoseRenamedField(OwnedJvmMember lost) {
  return {&kBytecodeSignatureChanged, "has another name in bytecode",
          ClientsLinkTo(lost) + " They unbox the value class through it."};
}

// The declaration compiles to the same method as before, so it lost one of its other forms.
LossDiagnosis DiagnoseLostForm(OwnedJvmMember lost, const MemberSource& origin,
                               const Subject& subject) {
  std::string note = ClientsLinkTo(lost);
  const auto as = [&](const Rule& rule, std::string what) {
    return LossDiagnosis{&rule, std::move(what), std::move(note)};
  };
  switch (origin.form) {
    case MemberSource::Form::kExtension:
      return as(kValueClassMethodMoved, "lost its static form in the value class's companion");
    case MemberSource::Form::kSpecialized:
      return as(kSpecializationRemoved, "lost a specialised variant");
    case MemberSource::Form::kJavaForm:
      return as(kJavaFormRemoved.about, "lost the form that Java callers use");
    default: break;
  }
  if (origin.term->Is(Modifier::kDefaultGetter)) {
    return as(kDefaultRemoved.about, "lost a default argument");
  }
  if (origin.term->Is(Modifier::kSetter)) {
    return as(kMemberKindChanged.about, "can no longer be assigned");
  }
  if (subject.before->Is(Modifier::kStatic) != subject.after->Is(Modifier::kStatic)) {
    return as(kStaticChanged,
              subject.after->Is(Modifier::kStatic) ? "is now static" : "is no longer static");
  }
  if (subject.after->access.kind == Access::Kind::kPrivate) {
    return {&kMemberAccessNarrowed.about, "is now private", ""};
  }
  return as(kBytecodeSignatureChanged, "is no longer compiled to the same class member");
}

}  // namespace

LossDiagnosis DiagnoseLoss(const LinkSite& site, OwnedJvmMember lost, const MemberSource& origin,
                           const Subject& subject) {
  const std::string linked = ClientsLinkTo(lost);
  if (origin.form == MemberSource::Form::kOuterAccessor && site.new_file != nullptr &&
      site.new_file->flags.Has(JvmFlag::kFinal) && !site.old_file.flags.Has(JvmFlag::kFinal)) {
    return {&kClassMadeFinal.about, "is now final",
            "It lost the outer accessor that compiled type patterns call."};
  }
  if (subject.IsClass()) {
    return {&kBytecodeSignatureChanged, "lost a member that the compiler generated", linked};
  }
  if (origin.term && origin.term->Is(Modifier::kInlineAccessor)) {
    return {&kInlineAccessorLost, "lost the accessor that inlined code calls", linked};
  }
  const bool is_unboxed_through = IsPrivateFieldOfValueClass(subject.before, site);
  if (!subject.after) {
    if (is_unboxed_through) return DiagnoseRenamedField(lost);
    return {&kMissingMember.about, "was removed", origin.term ? "" : linked};
  }
  const std::string was = site.before.release.types.DescriptorOf(subject.before);
  const std::string now = site.after.release.types.DescriptorOf(subject.after);
  if (is_unboxed_through && was == now) return DiagnoseRenamedField(lost);
  if (JvmName(*subject.before.member) != JvmName(*subject.after.member)) {
    return {&kTargetNameChanged.about, "has another name in bytecode", linked};
  }
  if (was == now) return DiagnoseLostForm(lost, origin, subject);
  return {&kBytecodeSignatureChanged, "has another signature in bytecode",
          Concat("Its JVM descriptor was ", was, " and is ", now, '.')};
}

}  // namespace compat
