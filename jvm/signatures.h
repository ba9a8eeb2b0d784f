#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "apimodel/name.h"
#include "apimodel/type.h"
#include "jvm/java_names.h"
#include "support/text_hash.h"

namespace compat::jvm {

struct ClassSignature {
  std::vector<Param> type_params;
  std::vector<Type> parents;
};

// Its type parameters are the first of binder 0.
struct MethodSignature {
  std::vector<Param> type_params;
  absl::InlinedVector<Type, 6> params;
  Type result;
};

// Reads the generic signatures of one class and its members, and descriptors, which are a subset.
// The type parameters of enclosing classes are in other files: a use of one becomes a member of
// that name in the `this` of the next outer class.
class SignatureReader {
 public:
  SignatureReader(JavaNames& names, FullName owner) : names_(names), owner_(owner) {}

  // Also brings the class's type parameters into scope for its members.
  ClassSignature ReadClass(std::string_view signature);
  MethodSignature ReadMethod(std::string_view signature, bool has_varargs);
  Type ReadField(std::string_view signature);

 private:
  struct Variable {
    Type type;
    bool is_unbounded;
  };
  using Variables = TextMap<Variable>;

  void Start(std::string_view signature);
  [[noreturn]] void Fail() const;
  char Take();
  bool Accept(char wanted);
  template <char... kStops>
  std::string_view TakeUntil();
  void SkipBound();

  template <typename MakeReference>
  std::vector<Param> ReadTypeParams(Variables& scope, MakeReference reference_to);
  Type ReadBounds();
  Type ReadType();
  Type ReadClassType();
  Type ApplyArguments(Type constructor);
  Type ReadArgument();
  Type ReadArrayElement();
  Variable ReadVariable();

  JavaNames& names_;
  FullName owner_;
  Variables class_variables_;
  Variables method_variables_;
  std::string_view signature_;
  std::string_view rest_;
  int depth_ = 0;
};

}  // namespace compat::jvm
