#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "apimodel/declaration.h"
#include "apimodel/jvm_class.h"
#include "jvm/annotations.h"
#include "jvm/class_layout.h"
#include "jvm/java_names.h"
#include "jvm/signatures.h"

namespace compat::jvm {

// Reads the parts of one Java class as Scala sees them.
class DeclarationReader {
 public:
  DeclarationReader(JavaNames& names, FullName owner)
      : names_(names), pool_(names.pool()), owner_(owner), signatures_(names, owner) {}

  // Comes before any member, which may use the class's type parameters.
  ClassSignature ReadClassSignature(const ClassLayout& layout);

  Access AccessOf(JvmFlags flags) const;
  // What a class, a field and a method have in common.
  Declaration ReadDeclaration(JvmFlags flags, const Attributes& attributes);

  Member ReadField(const MemberLayout& field);
  Member ReadMethod(const MemberLayout& method);
  // The descriptor starts with `hidden_params` parameters that source does not have.
  Member ReadConstructor(const MemberLayout& constructor, Type own_type, size_t hidden_params);

 private:
  std::optional<std::string_view> FindSignature(const Attributes& attributes);
  MethodSignature ReadMethodSignature(const MemberLayout& method);
  Member ToMethod(const MemberLayout& method, const MethodSignature& signature);
  void NameParams(const MemberLayout& method, std::span<Param> params);
  Annotation ToAnnotation(const RawAnnotation& raw);
  std::string Spell(const ElementValue& value);
  Constant ReadConstant(char descriptor, PoolIndex index);

  JavaNames& names_;
  const ConstantPool& pool_;
  FullName owner_;
  SignatureReader signatures_;
};

}  // namespace compat::jvm
