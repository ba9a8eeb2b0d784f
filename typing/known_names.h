#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "apimodel/name.h"

// The classes that the language's rules mention.

namespace compat::typing {

inline constexpr size_t kMaxSpelledArity = 22;  // Function22, Tuple22

struct KnownNames {
  FullName scala = FullName::OfPackage("scala");
  FullName any = FullName::OfClass("scala.Any");
  FullName any_kind = FullName::OfClass("scala.AnyKind");
  FullName any_val = FullName::OfClass("scala.AnyVal");
  FullName matchable = FullName::OfClass("scala.Matchable");
  FullName singleton = FullName::OfClass("scala.Singleton");
  FullName nothing = FullName::OfClass("scala.Nothing");
  FullName null = FullName::OfClass("scala.Null");
  FullName unit = FullName::OfClass("scala.Unit");
  FullName array = FullName::OfClass("scala.Array");
  FullName product = FullName::OfClass("scala.Product");
  FullName tuple = FullName::OfClass("scala.Tuple");
  FullName non_empty_tuple = FullName::OfClass("scala.NonEmptyTuple");
  FullName tuple_cons = FullName::OfClass("scala.*:");
  FullName empty_tuple = scala.Object(Name("Tuple$package")).Object(Name("EmptyTuple"));
  FullName poly_function = FullName::OfClass("scala.PolyFunction");
  FullName predef = scala.Object(Name("Predef"));
  FullName language = scala.Object(Name("language"));
  FullName pure = FullName::OfClass("scala.caps.Pure");
  FullName boxed_unit = FullName::OfClass("scala.runtime.BoxedUnit");
  FullName compiletime_ops = FullName::OfPackage("scala.compiletime.ops");
  FullName object = FullName::OfClass("java.lang.Object");
  FullName string = FullName::OfClass("java.lang.String");
  FullName java_class = FullName::OfClass("java.lang.Class");
  FullName java_enum = FullName::OfClass("java.lang.Enum");
  FullName comparable = FullName::OfClass("java.lang.Comparable");
  FullName cloneable = FullName::OfClass("java.lang.Cloneable");
  FullName serializable = FullName::OfClass("java.io.Serializable");
  Name apply{"apply"};
  Name constructor{"<init>"};
};
const KnownNames& Known();

// The N of a class `scala.<stem>N`.
std::optional<size_t> ArityOf(FullName name, std::string_view stem);
FullName NumberedClass(std::string_view stem, size_t arity);

struct Primitive {
  FullName name;
  FullName box;
  char descriptor;
};
// Unit counts as one.
const Primitive* FindPrimitive(FullName name);

}  // namespace compat::typing
