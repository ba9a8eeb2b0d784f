#pragma once

#include <optional>
#include <span>
#include <vector>

#include "diff/bytecode/class_delta.h"
#include "diff/bytecode/library_delta.h"
#include "diff/sides.h"
#include "diff/subject.h"
#include "surface/access.h"

namespace compat {

inline constexpr ClassUses kSubclassing = {ClassUse::kExtend, ClassUse::kLambda,
                                           ClassUse::kInlinedParent};

// What clients can do with a class file; judged by its flags if it has no declaration.
ClassUses UsesOfClassFile(const Release& release, const JvmClass& cls);

// An old class file whose own or inherited members may have changed, and the new one of its name.
class ClassFilePair {
 public:
  ClassFilePair(const Sides& both, const LibraryDelta& all, const JvmClass& was,
                const JvmClass* is);

  // Clients apply a Java annotation, and the JVM makes its instances.
  bool ClientsSubclass() const {
    return uses.HasAny(kSubclassing) && !old_file.flags.Has(JvmFlag::kAnnotation) &&
           origin.form != ClassOrigin::Form::kMirror;
  }
  // Whether instances of such a subclass can exist, on which the library then calls methods.
  bool ClientsRunSubclass() const;
  bool ClientsConstruct() const;
  // Scala 2 compiles `super.m` to a reference through the class that declares `m`.
  bool IsNamedBySuperCalls() const;
  // Whether their code can hold a reference through this class to a member.
  bool ClientsRefer() const;
  // Whether it can hold one to this member.
  bool ClientsReferTo(OwnedJvmMember member, const MemberOrigin& of_member) const;
  bool ClientsReferToAnyMember() const;

  // Whether clients use a class that is still there, and is a class or an interface as before.
  // Only then is there any sense in comparing what it has.
  bool IsComparable() const;
  bool Gained(JvmFlag flag) const {
    return IsComparable() && origin.form != ClassOrigin::Form::kMirror &&
           !old_file.flags.Has(flag) && new_file->flags.Has(flag);
  }
  // Whether its own header, or that of a supertype, changed.
  bool ChangesSupertypes() const;
  // The members that may link differently through this class, each once.
  std::span<const JvmKey> Suspects() const;

  const Supertypes& had() const { return before.jvm.SupertypesOf(old_file); }
  // Requires a new file.
  const Supertypes& has() const { return after.jvm.SupertypesOf(*new_file); }
  // The superclass of a client's class that extends this one; Object if it is a plain trait.
  const JvmClass& SuperclassOfSubclasses() const;

  Subject Itself() const { return {.site = origin.name}; }
  // The declaration behind a member of the old class, or of the new one, in both releases.
  Subject SubjectOfOld(OwnedJvmMember member, const MemberOrigin& of_member) const;
  Subject SubjectOfNew(OwnedJvmMember member, const MemberOrigin& of_member) const;

  const Sides& sides;
  const Release& before;
  const Release& after;
  const LibraryDelta& library;
  const JvmClass& old_file;
  const JvmClass* const new_file;  // Null if it is gone.
  const ClassOrigin origin;
  const ClassUses uses;

 private:
  mutable std::optional<std::vector<JvmKey>> suspects_;
};

// The nearest class that a trait extends, which no class file records; null if that is Object.
const ClassDef* ClassParentOfTrait(const ClassDef& trait, TypeSystem& types);

// An answer that looked through these supertypes is only as good as they are complete.
Doubts DoubtsAbout(const Supertypes& supertypes);

}  // namespace compat
