#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/inline_body.h"
#include "apimodel/name.h"
#include "apimodel/type.h"
#include "support/enum_set.h"

// Declarations, each recorded once and as defined, private ones too. Scala 2 and Java are held as
// the Scala 3 compiler sees them, so one set of rules serves all three.

namespace compat {

enum class Language : uint8_t { kScala3, kScala2, kJava };

// Effective modifiers: an object is kFinal, a trait is kAbstract, an inline member is kFinal only
// if written so. Snapshots store these by position: add at the end.
enum class Modifier : uint8_t {
  kAbstract,  // An abstract class or a trait; a member with no definition.
  kAbstractOverride,
  kFinal,
  kSealed,
  kOpen,
  kCase,
  kEnum,  // An enum class; with kCase, one of its cases.
  kImplicit,
  kGiven,
  kLazy,
  kOverride,
  kInline,
  kTransparent,
  kMacro,
  kInfix,
  kErased,
  kExtension,
  kExported,
  kStable,  // A def that is a path all the same: the forwarder of an exported val.
  kSynthetic,
  kArtifact,
  kInvisible,  // In bytecode, hidden from Scala 3 source: bean accessors, Scala 2's `m$extension`.
  kStatic,
  kTracked,
  kInto,
  kParamAccessor,  // Declared as a class parameter.
  kCaseAccessor,
  kSetter,         // The `x_=` of a var.
  kDefaultGetter,  // `f$default$1`, `<init>$default$1`
  kSuperAccessor,
  kInlineAccessor,
  kDeferredGiven,
  kPrimary,           // The primary constructor.
  kHasLocalChildren,  // A sealed class with local or anonymous subclasses.
  kJavaAnnotation,
  kJavaRecord,
  kInert,  // A Scala 3 trait whose body runs nothing: subclasses do not call its initialiser.
};
using Modifiers = EnumSet<Modifier>;

struct Access {
  enum class Kind : uint8_t { kPublic, kProtected, kPrivate };
  Kind kind = Kind::kPublic;
  bool is_local = false;  // `private[this]`, `protected[this]`, a plain class parameter
  // The `p` of `private[p]` and `protected[p]`. Java's package access is `private[its package]`.
  bool is_qualified = false;
  FullName qualifier;
  friend bool operator==(const Access&, const Access&) = default;
};

struct Annotation {
  Type type;
  // Constants as their plain value (`1`, `some text`), prefixed with `name=` when passed by name;
  // any other expression as the names and constants in it.
  std::vector<Name> arguments;
  friend bool operator==(const Annotation&, const Annotation&) = default;
};

// What classes and members have in common.
struct Declaration {
  Access access;
  Modifiers modifiers;
  // Without those that the compiler adds for itself (Child, SourceFile, Repeated, Body).
  std::vector<Annotation> annotations;
  // Where its file defines it, for finding its line and comment later. Not part of the API.
  uint32_t origin = 0;

  bool Is(Modifier modifier) const { return modifiers.Has(modifier); }
  const Annotation* FindAnnotation(FullName annotation_class) const;
};

struct Member : Declaration {
  enum class Kind : uint8_t {
    kDef,
    kVal,           // Also a final Java field, and a parameterless enum case.
    kVar,           // A Scala var's setter is a kDef of its own; a Java field has none.
    kObject,        // A nested object, whose type is ClassRef() of its class.
    kConstructor,   // `<init>`: a Method with no type clause, whose result is OwnType().
    kAlias,         // The type is the right-hand side; a Lambda if it has parameters.
    kAbstractType,  // The type is Bounds.
    kOpaqueType,    // The type is the Bounds that outsiders see.
  };
  Kind kind = Kind::kDef;
  Name name;
  Type type;
  Type representation;  // The right-hand side of an opaque type.
  Name target_name;     // @targetName
  // Of an inline method, and of the code that macros are made of.
  std::shared_ptr<const InlineBody> inline_body;

  bool IsType() const { return kind >= Kind::kAlias; }
  bool IsTerm() const { return !IsType(); }
  bool IsConstructor() const { return kind == Kind::kConstructor; }
  Name CompiledName() const { return target_name.empty() ? name : target_name; }
};

// A class, a trait, or the class of an object. Local and anonymous classes are not recorded.
// A Java class has a companion object that holds its static members and static nested classes.
struct ClassDef : Declaration {
  FullName name;
  bool is_trait = false;
  Language language = Language::kScala3;
  bool erases_as_scala2 = false;  // Pickled by Scala 2, or TASTy of the Scala 2 standard library.
  uint16_t format_minor = 0;      // Of TASTy or of the pickle.
  std::vector<Param> type_params;
  std::vector<Type> parents;
  Type self_type;                // As declared, if it is.
  std::vector<Member> members;   // In source order.
  std::vector<FullName> nested;  // Classes and objects, in source order.
  std::vector<Type> children;    // Of a sealed class, in source order: a TypeRef or a TermRef each.

  bool IsObject() const { return name.IsObject(); }
};

// What one file defines: a top-level class, its companion, and for Scala all that is nested in
// them.
struct Unit {
  std::vector<ClassDef> classes;  // An outer class comes before its nested ones.
  std::string source_file;        // As the compiler recorded it.
  std::string compiler;           // "Scala 3.3.7", where the format says so.
  std::vector<std::string> warnings;
};

}  // namespace compat
