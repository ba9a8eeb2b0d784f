#pragma once

#include <optional>
#include <string>
#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/jvm_class.h"
#include "apimodel/universe.h"
#include "classpath/release_input.h"

namespace compat::classpath {

// One jar, class directory or snapshot, loaded. A library is one module or several.
class Module {
 public:
  struct Contents {
    std::vector<const ClassDef*> classes;
    std::vector<const JvmClass*> jvm_classes;
    std::optional<std::vector<std::string>> exports;  // Dotted; set if it is a named Java module.
    std::string compiler;                             // "Scala 3.3.7", if it says.
    InputFacts facts;
  };

  virtual ~Module() = default;

  virtual const Contents& contents() const = 0;
  virtual SourceLocation Locate(const ClassDef& owner, const Declaration& declaration) const = 0;
  virtual std::string DocComment(const ClassDef& owner, const Declaration& declaration) const = 0;
};

}  // namespace compat::classpath
