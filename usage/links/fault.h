#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "apimodel/jvm_code.h"
#include "linkage/jvm_member.h"
#include "report/report.h"
#include "usage/links/loaded_class.h"

namespace compat::usage {

// Why the JVM refuses a reference or a class.
struct Fault {
  enum class Kind : uint8_t {
    kMissingClass,
    kNewerJava,
    kMissingMember,
    kHiddenClass,
    kHiddenMember,
    kFinalField,
    kIsStatic,
    kIsNotStatic,
    kIsInterface,
    kIsNotInterface,
    kAbstractClass,
    kFinalParent,
    kSealedParent,
    kFinalMethod,
    kCircularParents,
    kNotASubclass,      // Of `other`.
    kNotAnImplementer,  // Of `other`.
    kUnimplemented,
    kConflictingDefaults,  // With that of `other`.
  };

  Kind kind;
  // The class that is not as its user expects, and the member if it is about one.
  std::string_view class_name;
  const LoadedClass* cls = nullptr;  // Null if it is missing.
  JvmKey member;
  const LoadedClass* other = nullptr;

  LinkError Error() const;
  // What a class does that has this fault as a whole: `extend`, `override`
  std::string_view UseByClass() const;
};

inline Fault FaultOf(Fault::Kind kind, const JvmClass& cls, JvmKey member = {}) {
  return {kind, cls.name, &LoadedClass::Of(cls), member};
}

// A place in the code. With no method, it is the class as a whole.
struct Site {
  const LoadedClass* cls = nullptr;
  const JvmMember* method = nullptr;
  uint32_t offset = 0;

  std::string Spell() const;  // `app.Main.run`
  ClientUse AsUse(std::string_view use) const;
};

struct BrokenLink {
  Fault fault;
  Site site;
  std::string_view use;    // `call`
  Site reached_from;       // What leads to `site`, if that has no method.
  bool is_caught = false;  // On every way to it.
  bool is_caught_in_place = false;
};

}  // namespace compat::usage
