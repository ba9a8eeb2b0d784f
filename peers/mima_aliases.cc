#include "peers/mima_aliases.h"

#include <array>
#include <optional>
#include <utility>

#include "apimodel/equality.h"
#include "apimodel/jvm_names.h"
#include "peers/mima_losses.h"
#include "peers/mima_names.h"
#include "rules/catalog.h"

namespace compat {
namespace {

// A change that leaves every compiled reference linking: a lost constant, or another type under the
// same descriptor.
std::optional<MimaProblem> ProblemOfDeclaration(const Subject& subject, const Sides& sides) {
  const bool is_constant = subject.before->type.Is<Constant>();
  if (!subject.after || subject.after->IsType()) {
    if (!is_constant) return std::nullopt;
    return subject.before.owner->language == Language::kJava ? MimaProblem::kMissingField
                                                             : MimaProblem::kDirectMissingMethod;
  }
  const bool changes_generic_signature = !is_constant &&
                                         !SameApi(subject.before->type, subject.after->type) &&
                                         sides.before.types.DescriptorOf(subject.before) ==
                                             sides.after.types.DescriptorOf(subject.after);
  return changes_generic_signature ? std::optional(MimaProblem::kIncompatibleSignature)
                                   : std::nullopt;
}

void AddOfDeclaration(const Break& found, const Sides& sides, std::vector<Alias>& aliases) {
  const OwnedMember member = found.subject.before;
  if (!found.level || !member || member->IsType()) return;
  const std::optional<MimaProblem> problem = ProblemOfDeclaration(found.subject, sides);
  if (!problem) return;
  // The static members of a Java class are in its own file.
  const ClassDef& owner = *member.owner;
  const FullName compiled =
      owner.language == Language::kJava && owner.IsObject() ? owner.name.Companion() : owner.name;
  if (const JvmClass* file = sides.before.universe.FindLibraryJvmClass(BinaryName(compiled))) {
    aliases.push_back(MimaAlias(*problem, *file, JvmName(*member.member)));
  }
}

void AddOfClass(const Break& found, const Sides& sides, std::vector<Alias>& aliases) {
  static constexpr auto kProblems = std::to_array<std::pair<const Rule*, MimaProblem>>({
      {&kClassKindChanged, MimaProblem::kIncompatibleTemplateDef},
      {&kClassAccessNarrowed, MimaProblem::kInaccessibleClass},
      {&kClassMadeAbstract, MimaProblem::kAbstractClass},
      {&kClassMadeFinal, MimaProblem::kFinalClass},
  });
  const JvmClass& file = *found.link.through;
  for (const auto& [rule, problem] : kProblems) {
    if (rule == found.rule) aliases.push_back(MimaAlias(problem, file));
  }
  if (sides.after.jvm.Find(file.name) != nullptr) return;
  if (sides.before.classes.Of(file).form != ClassOrigin::Form::kSpecialized)
    return AddLostClass(sides, file, aliases);
  aliases.push_back(MimaAlias(MimaProblem::kMissingClass, file));
}

void AddOfReference(const Break& found, const Sides& sides, std::vector<Alias>& aliases) {
  const auto& [kind, through, was, now, supertype] = found.link;
  const bool is_lost = !now || now.Is(JvmFlag::kPrivate);
  if (is_lost || found.rule == &kStaticForwarderLost) AddLostMember(sides, *through, was, aliases);
  if (is_lost) return;
  const auto add = [&](MimaProblem problem) {
    aliases.push_back(MimaAlias(problem, *found.link.after.owner, found.link.before->name));
  };
  if (was.Is(JvmFlag::kStatic) != now.Is(JvmFlag::kStatic)) {
    add(now.Is(JvmFlag::kStatic) ? MimaProblem::kVirtualStaticMember
                                 : MimaProblem::kStaticVirtualMember);
  }
  if (Openness(now->flags) < Openness(was->flags)) {
    add(was.key().IsField() ? MimaProblem::kInaccessibleField : MimaProblem::kInaccessibleMethod);
  }
}

void AddOfInheritedMethod(const Link& link, const Sides& sides, std::vector<Alias>& aliases) {
  const JvmClass& owner = *link.after.owner;
  const auto add = [&](MimaProblem problem, const JvmClass& cls) {
    aliases.push_back(MimaAlias(problem, cls, link.after->name));
  };
  if (link.after.Is(JvmFlag::kFinal)) return add(MimaProblem::kFinalMethod, owner);
  if (!link.after.Is(JvmFlag::kAbstract)) return;
  if (link.before) {
    add(MimaProblem::kDirectAbstractMethod, owner);
    return IsInterface(owner) ? add(MimaProblem::kDirectMissingMethod, *link.before.owner)
                              : add(MimaProblem::kReversedAbstractMethod, owner);
  }
  // The class file of a trait does not name the class that the trait extends.
  const bool was_supertype =
      sides.before.jvm.SupertypesOf(*link.through).names.contains(owner.name) ||
      (IsInterface(*link.through) && !IsInterface(owner));
  was_supertype ? add(MimaProblem::kReversedMissingMethod, owner)
                : add(MimaProblem::kInheritedNewAbstractMethod, *link.through);
}

Alias OfMixinCall(OwnedJvmMember called, const Sides& sides) {
  if (sides.after.jvm.Find(called.owner->name) == nullptr)
    return MimaAlias(MimaProblem::kMissingClass, *called.owner);
  const bool is_initializer = called.Is(JvmFlag::kStatic);
  return MimaAlias(
      is_initializer ? MimaProblem::kDirectMissingMethod : MimaProblem::kNewMixinForwarder,
      *called.owner, called->name);
}

}  // namespace

void AddMimaAliases(const Break& found, const Sides& sides, std::vector<Alias>& aliases) {
  const Link& link = found.link;
  switch (link.kind) {
    case Link::Kind::kNone: return AddOfDeclaration(found, sides, aliases);
    case Link::Kind::kClass: return AddOfClass(found, sides, aliases);
    case Link::Kind::kSupertype:
      return aliases.push_back(MimaAlias(MimaProblem::kMissingTypes, *link.through));
    case Link::Kind::kReference: return AddOfReference(found, sides, aliases);
    case Link::Kind::kInherited: return AddOfInheritedMethod(link, sides, aliases);
    case Link::Kind::kMixin: return aliases.push_back(OfMixinCall(link.before, sides));
  }
}

}  // namespace compat
