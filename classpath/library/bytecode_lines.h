#pragma once

#include <cstdint>
#include <span>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "jvm/class_reader.h"

namespace compat::classpath {

// Neither a pickle nor a Java class has positions, so a member is placed where the code of its
// method starts. The class itself, and a member with no code, are placed at the first code of the
// class.
class BytecodeLines {
 public:
  static BytecodeLines OfScala2(const ClassDef& owner, std::span<const jvm::MethodLine> methods);
  // For a class and its companion, which share a file.
  static BytecodeLines OfJava(const Unit& unit, std::span<const jvm::MethodLine> methods);

  uint32_t Of(const Declaration& declaration) const;

 private:
  void NoteCodeAt(uint32_t line);

  uint32_t class_line_ = 0;
  absl::flat_hash_map<const Declaration*, uint32_t> member_lines_;
};

}  // namespace compat::classpath
