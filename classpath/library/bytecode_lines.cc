#include "classpath/library/bytecode_lines.h"

#include <string>
#include <vector>

#include "apimodel/jvm_names.h"

namespace compat::classpath {

BytecodeLines BytecodeLines::OfScala2(const ClassDef& owner,
                                      std::span<const jvm::MethodLine> methods) {
  struct Overloads {
    std::vector<uint32_t> lines;
    size_t taken = 0;
  };
  BytecodeLines placed;
  absl::flat_hash_map<std::string, Overloads> by_name;
  for (const auto& [name, flags, line] : methods) {
    if (flags.Has(JvmFlag::kBridge)) continue;
    placed.NoteCodeAt(line);
    if (!flags.Has(JvmFlag::kStatic)) by_name[name].lines.push_back(line);
  }
  // The compiler emits overloads in the order of the source.
  for (const Member& member : owner.members) {
    if (!member.IsTerm()) continue;
    auto& [lines, taken] = by_name[JvmName(member)];
    if (taken < lines.size()) placed.member_lines_[&member] = lines[taken++];
  }
  return placed;
}

BytecodeLines BytecodeLines::OfJava(const Unit& unit, std::span<const jvm::MethodLine> methods) {
  BytecodeLines placed;
  for (const ClassDef& cls : unit.classes) {
    for (const Member& member : cls.members) {
      if (member.origin == 0 || member.origin > methods.size()) continue;
      const uint32_t line = methods[member.origin - 1].line;
      placed.member_lines_[&member] = line;
      placed.NoteCodeAt(line);
    }
  }
  return placed;
}

void BytecodeLines::NoteCodeAt(uint32_t line) {
  if (line != 0 && (class_line_ == 0 || line < class_line_)) class_line_ = line;
}

uint32_t BytecodeLines::Of(const Declaration& declaration) const {
  const auto found = member_lines_.find(&declaration);
  return found != member_lines_.end() && found->second != 0 ? found->second : class_line_;
}

}  // namespace compat::classpath
