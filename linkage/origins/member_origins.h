#pragma once

#include <cstdint>
#include <string_view>

#include "apimodel/declaration.h"
#include "linkage/jvm_member.h"
#include "linkage/origins/class_origins.h"
#include "linkage/origins/compiled_terms.h"
#include "typing/type_system.h"

namespace compat {

// What a field or a method was compiled from.
struct MemberOrigin {
  enum class Form : uint8_t {
    kInternal,         // A bridge, or a detail of the compiler's: no client refers to it.
    kPlain,            // The method or field that Scala clients use for `term`.
    kExtension,        // `m$extension`, which they call for a method of a value class.
    kSpecialized,      // `m$mcI$sp`
    kJavaForm,         // Made for Java on request: @varargs, @BeanProperty, a Java enum.
    kStaticForwarder,  // Made for Java unasked.
    kTraitSetter,      // `p$T$_setter_$x_$eq`
    kSuperAccessor,    // `p$T$$super$f`
    kOuterAccessor,    // `p$C$D$$$outer`; it has no term.
    kInstance,         // `MODULE$`; it has no term.
    kBytecodeOnly,     // Its declaration cannot be read.
  };
  Form form = Form::kInternal;
  const ClassDef* site = nullptr;  // The class or object on which clients select `term`.
  OwnedMember term;
};

// Ties the fields and methods of one release to its declarations. For one thread.
class MemberOrigins {
 public:
  MemberOrigins(const ClassOrigins& classes, TypeSystem& types)
      : classes_(classes), types_(types), terms_(types) {}

  // `member` is declared or inherited by the class file of `site`.
  MemberOrigin Of(const ClassOrigin& site, OwnedJvmMember member);

 private:
  MemberOrigin OfField(const ClassDef& site, OwnedJvmMember field);
  MemberOrigin OfStaticMethod(const ClassDef& owner, OwnedJvmMember method);
  MemberOrigin OfInstanceMethod(const ClassDef& site, OwnedJvmMember method);
  MemberOrigin OfDerivedName(const ClassDef& site, OwnedJvmMember method);
  MemberOrigin OfExpandedName(const ClassDef& site, OwnedJvmMember method);
  MemberOrigin OfBeanAccessor(const ClassDef& site, std::string_view jvm_name);
  MemberOrigin Find(MemberOrigin::Form form, const ClassDef* site, std::string_view jvm_name,
                    std::string_view descriptor);
  const ClassDef* HolderOfStatics(const ClassDef& cls);

  const ClassOrigins& classes_;
  TypeSystem& types_;
  CompiledTerms terms_;
};

}  // namespace compat
