#include "usage/links/link_checks.h"

#include <algorithm>

#include "support/text_pieces.h"

namespace compat::usage {
namespace {

using enum Fault::Kind;
using ReferenceKind = JvmReference::Kind;

bool InOnePackage(const JvmClass& a, const JvmClass& b) {
  return DirectoryOf(a.name) == DirectoryOf(b.name);
}

bool CanAccess(const LoadedClass& from, const JvmClass& cls) {
  return cls.flags.Has(JvmFlag::kPublic) || InOnePackage(from, cls);
}

bool CanAccess(Linker& linker, const LoadedClass& from, const LoadedClass& through,
               OwnedJvmMember member) {
  if (member.Is(JvmFlag::kPublic) || member.owner == &from) return true;
  if (member.Is(JvmFlag::kPrivate)) {
    return from.header().nest_host == LoadedClass::Of(*member.owner).header().nest_host;
  }
  if (InOnePackage(from, *member.owner)) return true;
  if (!member.Is(JvmFlag::kProtected)) return false;
  if (!linker.SupertypesOf(from).is_complete) return true;
  return linker.Extends(from, *member.owner) &&
         (member.Is(JvmFlag::kStatic) || linker.Extends(from, through) ||
          linker.Extends(through, from));
}

// `MethodHandle.invoke` and its like take whatever descriptor the caller gives.
bool IsSignaturePolymorphic(const LoadedClass& owner, std::string_view name) {
  if (owner.name != "java/lang/invoke/MethodHandle" && owner.name != "java/lang/invoke/VarHandle") {
    return false;
  }
  return std::ranges::any_of(owner.methods, [&](const JvmMember& method) {
    return method.name == name && method.descriptor.starts_with("([Ljava/lang/Object;)");
  });
}

std::optional<Fault::Kind> FaultOfUse(const LoadedClass& from, ReferenceKind kind,
                                      OwnedJvmMember target) {
  using enum ReferenceKind;
  const bool expects_static = kind == kGetStatic || kind == kPutStatic || kind == kInvokeStatic;
  if (expects_static != target.Is(JvmFlag::kStatic))
    return expects_static ? kIsNotStatic : kIsStatic;
  if ((kind == kPutField || kind == kPutStatic) && target.Is(JvmFlag::kFinal) &&
      target.owner != &from) {
    return kFinalField;
  }
  return std::nullopt;
}

// A call through `super` starts from the caller's own superclass, whichever one it names.
Linked LinkSuperCall(Linker& linker, const LoadedClass& from, const LoadedClass& owner,
                     OwnedJvmMember resolved, const HashedKey& key) {
  const Ancestry& own = linker.SupertypesOf(from);
  const bool names_superclass = !IsInterface(owner) && !IsInterface(from) && own.Has(owner);
  const Ancestry& start = linker.SupertypesOf(names_superclass ? *own.classes[1] : owner);
  const Selection selection = SelectMethod(linker, start, key);
  if (auto fault = FaultOfSelection(selection, resolved))
    return {&owner, {}, fault, start.is_complete};
  return {&owner, selection.method};
}

Linked LinkMember(Linker& linker, const LoadedClass& from, const LoadedClass& owner,
                  const JvmReference& reference) {
  const HashedKey key({reference.name, reference.descriptor});
  if (!key.IsField() && reference.expects_interface != IsInterface(owner)) {
    return {&owner, {}, FaultOf(IsInterface(owner) ? kIsInterface : kIsNotInterface, owner)};
  }
  const OwnedJvmMember target = ResolveMember(linker, owner, key);
  if (!target) {
    if (IsSignaturePolymorphic(owner, key.name)) return {&owner};
    return {
        &owner, {}, FaultOf(kMissingMember, owner, key), linker.SupertypesOf(owner).is_complete};
  }
  const auto fault = CanAccess(linker, from, owner, target)
                         ? FaultOfUse(from, reference.kind, target)
                         : kHiddenMember;
  if (fault) return {&owner, {}, FaultOf(*fault, *target.owner, key)};
  if (reference.kind == ReferenceKind::kInvokeSpecial && !key.IsConstructor() && &owner != &from &&
      IsVirtual(*target.member)) {
    return LinkSuperCall(linker, from, owner, target, key);
  }
  return {&owner, target};
}

// The verifier lets any object pass for an interface, without loading its class. Compilers do not,
// unless branches have met; so then too the object is of the wrong class.
Linked LinkUpcast(Linker& linker, const JvmReference& upcast) {
  const LoadedClass* expected = linker.Find(upcast.name);
  if (expected == nullptr) return {.fault = Fault{kMissingClass, upcast.name}};
  const bool is_unverified = IsInterface(*expected);
  if (is_unverified &&
      (upcast.kind == ReferenceKind::kMergedUpcast || upcast.owner == "java/lang/Object")) {
    return {};
  }
  const LoadedClass* given = linker.Find(upcast.owner);
  if (given == nullptr)
    return is_unverified ? Linked{} : Linked{.fault = Fault{kMissingClass, upcast.owner}};
  const Ancestry& ancestry = linker.SupertypesOf(*given);
  Linked link{is_unverified ? nullptr : given};
  if (!ancestry.Has(*expected)) {
    link.is_certain = ancestry.is_complete;
    link.fault = FaultOf(is_unverified ? kNotAnImplementer : kNotASubclass, *given);
    link.fault->other = expected;
  }
  return link;
}

std::optional<Fault::Kind> FaultOfParent(const LoadedClass& cls, const LoadedClass& parent,
                                         bool is_superclass) {
  if (is_superclass == IsInterface(parent)) return is_superclass ? kIsInterface : kIsNotInterface;
  if (parent.flags.Has(JvmFlag::kFinal)) return kFinalParent;
  if (!parent.permitted_subclasses.empty() &&
      std::ranges::count(parent.permitted_subclasses, cls.name) == 0) {
    return kSealedParent;
  }
  // The JVM gives the class of a function literal the access of its creator, checked there.
  if (cls.code() != nullptr && !CanAccess(cls, parent)) return kHiddenClass;
  return std::nullopt;
}

void AddOverriddenFinals(Linker& linker, const LoadedClass& cls, std::vector<Fault>& faults) {
  const std::span superclasses = std::span(linker.SupertypesOf(cls).classes).subspan(1);
  for (const JvmMember& method : cls.methods) {
    if (!IsVirtual(method) || KeyOf(method).IsConstructor()) continue;
    for (const LoadedClass* superclass : superclasses) {
      const JvmMember* overridden = superclass->Find(cls.KeyOf(method));
      if (overridden == nullptr || !IsVirtual(*overridden)) continue;
      if (overridden->flags.Has(JvmFlag::kFinal) &&
          (IsOpenToOtherPackages(overridden->flags) || InOnePackage(cls, *superclass))) {
        faults.push_back(FaultOf(kFinalMethod, *superclass, KeyOf(method)));
      }
      break;
    }
  }
}

}  // namespace

Linked LinkReference(Linker& linker, const LoadedClass& from, const JvmReference& reference) {
  if (reference.IsUpcast()) return LinkUpcast(linker, reference);
  const LoadedClass* owner = reference.owner == from.name ? &from : linker.Find(reference.owner);
  if (owner == nullptr) return {.fault = Fault{kMissingClass, reference.owner}};
  if (!CanAccess(from, *owner)) return {owner, {}, FaultOf(kHiddenClass, *owner)};
  if (reference.IsOfMember()) return LinkMember(linker, from, *owner, reference);
  if (reference.kind == ReferenceKind::kNew && owner->flags.Has(JvmFlag::kAbstract)) {
    return {owner, {}, FaultOf(IsInterface(*owner) ? kIsInterface : kAbstractClass, *owner)};
  }
  return {owner};
}

std::vector<Fault> FaultsOfLoading(Linker& linker, const LoadedClass& cls) {
  std::vector<Fault> faults;
  const unsigned java = linker.java_release();
  if (java != 0 && cls.header().java_release > java) faults.push_back(FaultOf(kNewerJava, cls));

  const auto parents = linker.ParentsOf(cls);
  const size_t first_interface = parents.size() - cls.interfaces.size();
  for (size_t i = 0; i < parents.size(); ++i) {
    const bool is_superclass = i < first_interface;
    if (parents[i] == nullptr) {
      faults.push_back(
          {kMissingClass, is_superclass ? cls.superclass : cls.interfaces[i - first_interface]});
    } else if (const auto fault = FaultOfParent(cls, *parents[i], is_superclass)) {
      faults.push_back(FaultOf(*fault, *parents[i]));
    }
  }
  if (linker.SupertypesOf(cls).is_circular) faults.push_back(FaultOf(kCircularParents, cls));
  if (!IsInterface(cls)) AddOverriddenFinals(linker, cls, faults);
  return faults;
}

std::optional<Fault> FaultOfSelection(const Selection& selection, OwnedJvmMember called) {
  const OwnedJvmMember method = selection.method ? selection.method : called;
  if (selection.rival) {
    Fault fault = FaultOf(kConflictingDefaults, *method.owner, method.key());
    fault.other = &LoadedClass::Of(*selection.rival.owner);
    return fault;
  }
  if (method.Is(JvmFlag::kAbstract)) return FaultOf(kUnimplemented, *method.owner, method.key());
  if (IsInterface(*called.owner) && !method.Is(JvmFlag::kPublic)) {
    return FaultOf(kHiddenMember, *method.owner, method.key());
  }
  return std::nullopt;
}

}  // namespace compat::usage
