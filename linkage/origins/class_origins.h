#pragma once

#include <cstdint>
#include <string_view>

#include "apimodel/declaration.h"
#include "apimodel/jvm_class.h"
#include "apimodel/universe.h"
#include "support/text_hash.h"

namespace compat {

// What a class file was compiled from.
struct ClassOrigin {
  enum class Form : uint8_t {
    kDeclared,      // `declaration` itself.
    kMirror,        // The static forwarders of the object `declaration`.
    kSpecialized,   // A variant of `declaration` for primitive types, such as `C$mcI$sp`.
    kLocal,         // Something inside a body, or the compiler's own: no client names it.
    kBytecodeOnly,  // Its declaration cannot be read.
  };
  Form form = Form::kLocal;
  const ClassDef* declaration = nullptr;
  FullName name;
};

// Ties the class files of one library to its declarations. Any thread may call it.
class ClassOrigins {
 public:
  explicit ClassOrigins(const Universe& universe);

  ClassOrigin Of(const JvmClass& cls) const;

 private:
  const ClassDef* Find(std::string_view binary_name) const;
  bool IsInsideDeclaration(std::string_view binary_name) const;

  // The keys are the class files' own names.
  TextMap<const ClassDef*> by_binary_name_;
};

}  // namespace compat
