#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "diff/bytecode/class_delta.h"
#include "diff/sides.h"
#include "linkage/jvm_hierarchy.h"
#include "linkage/origins/class_origins.h"
#include "linkage/origins/member_origins.h"
#include "rules/break.h"
#include "surface/access.h"

namespace compat {

// The class files of one release, tied to its declarations, as one thread sees them.
struct LinkSide {
  LinkSide(const Release& of, const ClassSources& sources)
      : release(of), classes(sources), jvm(of.universe), members(sources, of.types) {}

  // What clients can do with the class; judged by its flags if it has no declaration.
  ClassUses UsesOf(const JvmClass& cls) const;

  const Release& release;
  const ClassSources& classes;
  JvmHierarchy jvm;
  MemberSources members;
};

inline constexpr ClassUses kSubclassing = {ClassUse::kExtend, ClassUse::kLambda,
                                           ClassUse::kInlinedParent};

// An old class file through which clients link, and whose own or inherited members changed.
class LinkSite {
 public:
  LinkSite(LinkSide& old_side, LinkSide& new_side, const ClassDelta& delta);

  // Clients apply a Java annotation, and the JVM makes its instances.
  bool ClientsSubclass() const {
    return uses.HasAny(kSubclassing) && !old_file.flags.Has(JvmFlag::kAnnotation);
  }
  // Scala 2 compiles `super.m` to a reference through the class that declares `m`.
  bool IsNamedBySuperCalls() const;
  // Whether their code can hold a reference through this class to a member.
  bool ClientsRefer() const;
  // Whether it can hold one to this member.
  bool ClientsReferTo(OwnedJvmMember member, const MemberSource& origin) const;
  bool ClientsReferToAnyMember() const;

  Subject Itself() const { return {.site = source.name}; }
  // The declaration behind a member of the old class, or of the new one, in both releases.
  Subject SubjectOfOld(OwnedJvmMember member, const MemberSource& origin) const;
  Subject SubjectOfNew(OwnedJvmMember member, const MemberSource& origin) const;

  // `what` continues the subject's name. The change is the caller's to complete until the next.
  Change& Report(const Rule& rule, Subject subject, std::string_view what);
  std::vector<Change> TakeChanges() { return std::move(changes_); }

  LinkSide& before;
  LinkSide& after;
  const JvmClass& old_file;
  const JvmClass* const new_file;  // Null if it is gone.
  const ClassSource source;
  const ClassUses uses;

 private:
  std::vector<Change> changes_;
};

// An answer that looked through these supertypes is only as good as they are complete.
Doubts DoubtsAbout(const Supertypes& supertypes);

}  // namespace compat
