#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "support/enum_set.h"
#include "surface/exclusions.h"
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
};

// What such code can do with a member.
enum class MemberUse : uint8_t {
  kCall,      // Select it; from a subclass, if it is protected. For a type, name it.
  kOverride,  // Override or implement it.
  kInlined,   // Have a reference to it put in their class files by an inline body.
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

  // Whether the maintainer's exclusions cover it.
  bool IsExcluded(FullName cls) const;
  bool IsExcluded(const ClassDef& cls) const { return IsExcluded(cls.name); }
  bool IsExcluded(OwnedMember member) const;

  // A sentence on how something hidden is reached: "Cursor is private[lib], but Database.cursor
  // returns it." Empty if clients can simply name it.
  std::string HowItLeaks(const ClassDef& cls) const;
  std::string HowItLeaks(OwnedMember member) const;

 private:
  struct Analysis;
  std::unique_ptr<const Analysis> analysis_;
};

}  // namespace compat
