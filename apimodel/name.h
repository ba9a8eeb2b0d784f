#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace compat {

// An interned string. Scala names are held as source spells them (`++`, not `$plus$plus`).
class Name {
 public:
  constexpr Name() = default;
  explicit Name(std::string_view text);

  std::string_view text() const;
  bool empty() const { return id_ == 0; }

  friend bool operator==(Name, Name) = default;
  template <typename Hasher>
  friend Hasher AbslHashValue(Hasher hasher, Name name) {
    return Hasher::combine(std::move(hasher), name.id_);
  }

 private:
  uint32_t id_ = 0;
};

inline void AppendPiece(std::string& out, Name name) { out += name.text(); }

// The interned identity of a package, a class or trait, or the class of an object. It means the
// same in every version of a library, which is what pairs old declarations with new ones.
// The default value is the root package, which also holds the classes of the empty package.
class FullName {
 public:
  enum class Kind : uint8_t { kPackage, kClass, kObject };

  constexpr FullName() = default;
  static FullName OfPackage(std::string_view dotted);  // "scala.collection"
  static FullName OfClass(std::string_view dotted);    // "scala.Option": a top-level class

  FullName Child(Kind kind, Name name) const;
  FullName Class(Name name) const { return Child(Kind::kClass, name); }
  FullName Object(Name name) const { return Child(Kind::kObject, name); }

  Kind kind() const;
  Name name() const;  // An object's has no `$`.
  FullName owner() const;

  bool IsRoot() const { return id_ == 0; }
  bool IsPackage() const { return kind() == Kind::kPackage; }
  bool IsObject() const { return kind() == Kind::kObject; }
  bool IsTopLevel() const { return owner().IsPackage(); }
  bool IsStatic() const;                // Only packages and objects enclose it.
  bool IsPackageObject() const;         // `package`, or the `File$package` of top-level definitions
  bool IsWithin(FullName outer) const;  // It is `outer`, or nested in it.

  FullName Companion() const;
  FullName Package() const;   // The innermost package that it is within.
  FullName TopLevel() const;  // The outermost class or object that it is within.

  std::string Dotted() const;  // "p.O.C"

  friend bool operator==(FullName, FullName) = default;
  template <typename Hasher>
  friend Hasher AbslHashValue(Hasher hasher, FullName name) {
    return Hasher::combine(std::move(hasher), name.id_);
  }

 private:
  uint32_t id_ = 0;
};

inline void AppendPiece(std::string& out, FullName name) { out += name.Dotted(); }

}  // namespace compat
