#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "apimodel/jvm_code.h"
#include "apimodel/universe.h"

namespace compat {

// The class files of a top-level class, of its companion, and of all the classes inside them,
// anonymous ones too.
using CodeFamily = std::vector<std::unique_ptr<JvmCode>>;

// What the binary names of a family start with: `p/O` for `p/O$$anon$1`.
inline std::string_view FamilyName(std::string_view binary_name) {
  return binary_name.substr(0, binary_name.find('$', binary_name.rfind('/') + 1));
}

// What a Universe also is if it can go back to the library's class files.
class LibraryCode {
 public:
  virtual ~LibraryCode() = default;

  // Reads the files anew, so it is for rare questions. Any thread may call it.
  virtual CodeFamily ReadFamilyOf(std::string_view binary_name) const = 0;
};

// Empty if the class is not the library's, or its code is not at hand, as in a snapshot.
inline CodeFamily ReadFamilyIn(const Universe& universe, std::string_view binary_name) {
  const auto* code = dynamic_cast<const LibraryCode*>(&universe);
  return code != nullptr ? code->ReadFamilyOf(binary_name) : CodeFamily();
}

}  // namespace compat
