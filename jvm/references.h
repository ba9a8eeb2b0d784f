#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "apimodel/jvm_code.h"
#include "jvm/class_layout.h"
#include "jvm/code_constants.h"
#include "support/byte_cursor.h"

namespace compat::jvm {

// The parts of a Code attribute.
struct CodeLayout {
  std::string_view instructions;
  ByteCursor handlers;
  Attributes attributes;
};
std::optional<CodeLayout> ReadCodeLayout(const ConstantPool& pool, const MemberLayout& method);

struct MethodCode {
  const CodeConstants& constants;
  CodeLayout code;
  std::string_view self;  // Empty for a static method.
  std::string_view descriptor;
  bool has_frames;
};

// Calls `visit` with the classes that the handlers catch, and then with what each instruction
// refers to. Instructions can share long constants, so the work is taken from `allowance`, and
// refused once that is spent.
void ReadReferences(const MethodCode& method, size_t& allowance,
                    absl::FunctionRef<void(const JvmReference&)> visit);

}  // namespace compat::jvm
