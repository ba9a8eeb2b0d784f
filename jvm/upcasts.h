#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "absl/functional/function_ref.h"
#include "jvm/code_constants.h"
#include "jvm/instructions.h"
#include "support/byte_cursor.h"

namespace compat::jvm {

// The class of an object on the stack or in a local variable; empty for anything else.
struct KnownClass {
  std::string_view name;
  bool is_merged = false;  // Only a stack map frame says so.
};

// Follows objects through one method, as the verifier does (JVMS 4.10.1), to find where one class
// is taken for another. No constant records that, yet it fails once a class has lost a parent.
//
// Requires: the instructions in order, from a class file that has stack map frames.
// Guarantees: code that no verifier would accept gives fewer upcasts, and is never an error.
class UpcastFinder {
 public:
  using Report = absl::FunctionRef<void(KnownClass from, std::string_view to)>;

  // `self` is empty for a static method.
  UpcastFinder(const CodeConstants& constants, std::string_view self, std::string_view descriptor,
               std::optional<ByteCursor> stack_map, Report report);

  // `member` is the instruction's constant, if that is a field or a method.
  void Step(const Instruction& instruction, const MemberConstant& member);

  // The slots that the last step went through, for the caller to bound.
  size_t TakeWork() { return std::exchange(work_, 0); }

 private:
  using Slots = absl::InlinedVector<KnownClass, 16>;
  using Types = absl::InlinedVector<DescribedType, 16>;

  void Push(DescribedType type);
  KnownClass Pop();
  void Expect(KnownClass value, std::string_view expected) const;
  void Duplicate(size_t count, size_t under);
  void Call(Opcode opcode, const MemberConstant& method);
  void Access(Opcode opcode, const MemberConstant& field);

  void FindNextFrame();
  DescribedType ReadFrameType();
  Types ReadFrame();
  void EnterFrame(uint32_t offset);
  void Assume(Slots& slots, const Types& types);

  const CodeConstants& constants_;
  Report report_;
  std::string_view result_;
  Slots stack_;
  Slots locals_;
  bool is_reached_from_above_ = true;
  // What a `goto` carries forward, and to where.
  absl::InlinedVector<std::pair<uint32_t, KnownClass>, 4> carried_;
  size_t work_ = 0;

  ByteCursor frames_;
  uint16_t frames_left_;
  uint8_t frame_tag_ = 0;
  int64_t frame_offset_ = -1;
  Types frame_locals_;
};

}  // namespace compat::jvm
