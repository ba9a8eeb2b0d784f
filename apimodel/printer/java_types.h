#pragma once

#include <span>
#include <string>

#include "apimodel/printer/short_names.h"
#include "apimodel/type.h"
#include "apimodel/universe.h"

namespace compat::printer {

// Spells the types of one line of Java. What Java has no syntax for, such as a type argument that
// a Scala subclass passes, is spelled as Scala. The work is bounded however large a type is.
class JavaTypes {
 public:
  JavaTypes(const Universe& universe, FullName scope, ShortNames& names)
      : universe_(universe), scope_(scope), names_(names) {}

  // Names the parameters of `method` from here on.
  void Enter(const Method& method) { method_params_ = method.params; }

  std::string Spell(Type type);                                // `Map<K, ? extends V>[]`
  std::string SpellTypeParams(std::span<const Param> params);  // `<T extends A & B>`, or nothing

 private:
  std::string SpellNode(Type type);
  std::string SpellReference(const TypeRef& reference);
  std::string SpellWildcard(const Bounds& bounds);

  const Universe& universe_;
  FullName scope_;
  ShortNames& names_;
  std::span<const Param> method_params_;
  int types_left_ = 500;
};

}  // namespace compat::printer
