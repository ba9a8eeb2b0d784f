#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "support/enum_set.h"
#include "surface/exclusions.h"
#include "surface/leak.h"
#include "typing/type_system.h"

namespace compat {

// What code outside the library's packages can do with a class.
enum class ClassUse : uint8_t {
  kName,           // Write its own name.
  kHold,           // Have an expression whose static type is this very class.
  kPass,           // Pass a value where a signature asks for this class.
  kSelect,         // Get at a value of it, or of a subclass, and select its public members.
  kInstantiate,    // Write `new`, by its name or through an alias.
  kExtend,         // List it as a parent, by its name or through an alias.
  kInherit,        // Own a subclass: by kExtend or kLambda on it, or on one of its descendants.
  kLambda,         // Implement it with a function literal. Given only where kExtend is not.
  kImplicitScope,  // Have its implicit members found, as those of a companion.
  kInlined,        // Have it named in their class files by an inline body of the library.
  kInlinedParent,  // Have a subclass of it put in their class files by an inline body.
  kSummon,         // Have its givens found by a `summonInline` in an inline body.
  kDerive,         // Derive a type class for it, which they cannot name, through a Mirror.
  kMention,        // Have a member of it in their types. See MemberUse::kMention.
};

// What such code can do with a member.
enum class MemberUse : uint8_t {
  kCall,      // Select it; from a subclass, if it is protected. For a type, name it.
  kOverride,  // Override or implement it.
  kInlined,   // Have a reference to it put in their class files by an inline body.
  kMention,   // Have it in their types, though they cannot name it: a hidden opaque type behind a
              // public alias, or the `x` of an exported `x.type`. Given only where kCall is not.
};

struct UsedMembers {
  std::vector<OwnedMember> expanded;  // Inline methods, and the code of macros.
  std::vector<OwnedMember> linked;    // What the class files of clients refer to.
};

// Who can reach what in one library: the analysis that all levels share.
// Any thread may call any method; those that take a TypeSystem need the caller's own.
class Reach {
 public:
  Reach(const Universe& universe, const Exclusions& exclusions);
  ~Reach();
  Reach(const Reach&) = delete;
  Reach& operator=(const Reach&) = delete;

  // Empty for a class that is no API, or is not the library's.
  EnumSet<ClassUse> UsesOf(const ClassDef& cls) const;
  // Uses of a member on the class `site`, which declares or inherits it. A default getter or a
  // setter has the uses of what it serves.
  EnumSet<MemberUse> UsesOf(const ClassDef& site, OwnedMember member, TypeSystem& types) const;

  // Whether UsesOf gives it kInlined, on any class. Takes constant time.
  bool IsInlined(const Member& member) const;

  // Whether the maintainer's exclusions cover it.
  bool IsExcluded(FullName cls) const;
  bool IsExcluded(const ClassDef& cls) const { return IsExcluded(cls.name); }
  bool IsExcluded(OwnedMember member) const;

  // The whole way from a public name to something hidden. Empty if clients can simply name it, or
  // cannot reach it.
  std::vector<LeakStep> WayTo(const ClassDef& cls) const;
  std::vector<LeakStep> WayTo(OwnedMember member) const;
  // The same as a sentence: "Row is private[lib], but Database.cursor returns Cursor, whose member
  // next returns it."
  std::string HowItLeaks(const ClassDef& cls) const;
  std::string HowItLeaks(OwnedMember member) const;

  // The library's members that are named by the body of an inline method that clients can expand,
  // or by code that its macro runs.
  const UsedMembers& UsedBy(const Member& method) const;

 private:
  struct Analysis;
  std::unique_ptr<const Analysis> analysis_;
};

}  // namespace compat
