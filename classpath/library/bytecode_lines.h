#pragma once

#include <cstdint>
#include <span>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "jvm/class_reader.h"

namespace compat::classpath {

// A pickle has no positions, so a Scala 2 member is placed where the code of its method starts.
// The class itself, and a member with no code, are placed at the first code of the class.
class BytecodeLines {
 public:
  BytecodeLines(const ClassDef& owner, std::span<const jvm::MethodLine> methods);

  uint32_t Of(const Declaration& declaration) const;

 private:
  uint32_t class_line_ = 0;
  absl::flat_hash_map<const Declaration*, uint32_t> member_lines_;
};

}  // namespace compat::classpath
