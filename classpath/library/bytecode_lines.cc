#include "classpath/library/bytecode_lines.h"

#include <string>
#include <vector>

#include "apimodel/jvm_names.h"

namespace compat::classpath {

BytecodeLines::BytecodeLines(const ClassDef& owner, std::span<const jvm::MethodLine> methods) {
  struct Overloads {
    std::vector<uint32_t> lines;
    size_t taken = 0;
  };
  absl::flat_hash_map<std::string, Overloads> by_name;
  for (const auto& [name, flags, line] : methods) {
    if (flags.Has(JvmFlag::kBridge)) continue;
    if (line != 0 && (class_line_ == 0 || line < class_line_)) class_line_ = line;
    if (!flags.Has(JvmFlag::kStatic)) by_name[name].lines.push_back(line);
  }
  // The compiler emits overloads in the order of the source.
  for (const Member& member : owner.members) {
    if (!member.IsTerm()) continue;
    auto& [lines, taken] = by_name[JvmName(member)];
    if (taken < lines.size()) member_lines_[&member] = lines[taken++];
  }
}

uint32_t BytecodeLines::Of(const Declaration& declaration) const {
  const auto found = member_lines_.find(&declaration);
  return found != member_lines_.end() && found->second != 0 ? found->second : class_line_;
}

}  // namespace compat::classpath
