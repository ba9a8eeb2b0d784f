#include "jvm/upcasts.h"

#include <algorithm>
#include <limits>

namespace compat::jvm {
namespace {

// The tags of stack map frames (JVMS 4.7.4). The first two hold their offset.
constexpr uint8_t kFirstOneItemFrame = 64;
constexpr uint8_t kFirstReservedFrame = 128;
constexpr uint8_t kExtendedOneItemFrame = 247;
constexpr uint8_t kExtendedSameFrame = 251;  // Those below it drop locals, and those above add.
constexpr uint8_t kFullFrame = 255;

enum class FrameItem : uint8_t { kDouble = 3, kLong, kObject = 7, kUninitialized };

}  // namespace

UpcastFinder::UpcastFinder(const CodeConstants& constants, std::string_view self,
                           std::string_view descriptor, std::optional<ByteCursor> stack_map,
                           Report report)
    : constants_(constants),
      report_(report),
      frames_(stack_map.value_or(ByteCursor({}))),
      frames_left_(stack_map ? ReadU2(frames_) : 0) {
  if (!self.empty()) frame_locals_.push_back({.class_name = self});
  result_ = ForEachParameter(descriptor, [&](DescribedType type) {
              frame_locals_.push_back(type);
            }).OwnClass();
  for (const DescribedType type : frame_locals_) Push(type);
  std::swap(locals_, stack_);
  FindNextFrame();
}

void UpcastFinder::Push(DescribedType type) {
  for (size_t i = 0; i < type.slots; ++i) stack_.push_back({type.OwnClass()});
}

KnownClass UpcastFinder::Pop() {
  if (stack_.empty()) return {};
  const KnownClass top = stack_.back();
  stack_.pop_back();
  return top;
}

void UpcastFinder::Expect(KnownClass value, std::string_view expected) const {
  if (value.name.empty() || expected.empty() || expected == "java/lang/Object") return;
  if (value.name != expected) report_(value, expected);
}

void UpcastFinder::Duplicate(size_t count, size_t under) {
  if (stack_.size() < count + under) return stack_.clear();
  for (size_t i = 0; i < count; ++i) stack_.push_back(KnownClass(stack_[stack_.size() - count]));
  std::rotate(stack_.end() - (2 * count) - under, stack_.end() - count, stack_.end());
}

void UpcastFinder::Call(Opcode opcode, const MemberConstant& method) {
  Types parameters;
  const DescribedType result =
      ForEachParameter(method.descriptor, [&](DescribedType type) { parameters.push_back(type); });
  for (; !parameters.empty(); parameters.pop_back()) {
    if (parameters.back().slots == 2) Pop();
    Expect(Pop(), parameters.back().OwnClass());
  }
  if (opcode != Opcode::kInvokeStatic && opcode != Opcode::kInvokeDynamic) {
    Expect(Pop(), TypeNamed(method.owner).OwnClass());
  }
  Push(result);
}

void UpcastFinder::Access(Opcode opcode, const MemberConstant& field) {
  std::string_view descriptor = field.descriptor;
  const DescribedType type = TakeType(descriptor);
  const bool is_put = opcode == Opcode::kPutField || opcode == Opcode::kPutStatic;
  if (is_put && type.slots == 2) Pop();
  if (is_put) Expect(Pop(), type.OwnClass());
  if (opcode == Opcode::kGetField || opcode == Opcode::kPutField) Expect(Pop(), field.owner);
  if (!is_put) Push(type);
}

void UpcastFinder::Step(const Instruction& instruction, const MemberConstant& member) {
  using enum Opcode;
  if (instruction.offset >= frame_offset_) EnterFrame(instruction.offset);
  is_reached_from_above_ = instruction.falls_through;
  const uint32_t operand = instruction.operand;
  switch (instruction.opcode) {
    case kLoadObject:
      return stack_.push_back(operand < locals_.size() ? locals_[operand] : KnownClass());
    case kStoreObject:
      if (operand >= locals_.size()) work_ += operand - locals_.size();
      locals_.resize(std::max(locals_.size(), size_t{operand} + 1));
      locals_[operand] = Pop();
      return;
    case kDup: return Duplicate(1, 0);
    case kDupUnderOne: return Duplicate(1, 1);
    case kDupUnderTwo: return Duplicate(1, 2);
    case kDupTwo: return Duplicate(2, 0);
    case kDupTwoUnderOne: return Duplicate(2, 1);
    case kDupTwoUnderTwo: return Duplicate(2, 2);
    case kSwap: Duplicate(1, 1); return static_cast<void>(Pop());
    case kCheckCast: Pop(); [[fallthrough]];
    case kNew: return Push(TypeNamed(constants_.ClassName(operand)));
    case kReturnObject: return Expect(Pop(), result_);
    case kThrow: return Expect(Pop(), "java/lang/Throwable");
    case kGoto:
    case kGotoWide:
      if (operand > instruction.offset && !stack_.empty()) carried_.emplace_back(operand, Pop());
      return;
    case kGetStatic:
    case kPutStatic:
    case kGetField:
    case kPutField: return Access(instruction.opcode, member);
    case kInvokeVirtual:
    case kInvokeSpecial:
    case kInvokeStatic:
    case kInvokeInterface:
    case kInvokeDynamic: return Call(instruction.opcode, member);
    default:
      for (size_t i = 0; i < instruction.pops; ++i) Pop();
      Push({.slots = instruction.pushes});
  }
}

void UpcastFinder::FindNextFrame() {
  if (frames_left_ == 0) {
    frame_offset_ = std::numeric_limits<int64_t>::max();
    return;
  }
  --frames_left_;
  frame_tag_ = frames_.Byte();
  frame_offset_ +=
      1 + (frame_tag_ < kFirstReservedFrame ? frame_tag_ % kFirstOneItemFrame : ReadU2(frames_));
}

DescribedType UpcastFinder::ReadFrameType() {
  switch (FrameItem{frames_.Byte()}) {
    case FrameItem::kDouble:
    case FrameItem::kLong: return {.slots = 2};
    case FrameItem::kObject: return TypeNamed(constants_.ClassName(ReadU2(frames_)));
    case FrameItem::kUninitialized: frames_.Skip(2); return {};
    default: return {};
  }
}

// Updates the frame's locals, and gives its stack.
UpcastFinder::Types UpcastFinder::ReadFrame() {
  const auto read_into = [&](Types& types, size_t count) {
    for (size_t i = 0; i < count; ++i) types.push_back(ReadFrameType());
  };
  Types stack;
  if (frame_tag_ == kFullFrame) {
    frame_locals_.clear();
    read_into(frame_locals_, ReadU2(frames_));
    read_into(stack, ReadU2(frames_));
  } else if (frame_tag_ >= kExtendedSameFrame) {
    read_into(frame_locals_, frame_tag_ - kExtendedSameFrame);
  } else if (frame_tag_ > kExtendedOneItemFrame) {
    const size_t dropped = kExtendedSameFrame - frame_tag_;
    frame_locals_.resize(frame_locals_.size() - std::min(dropped, frame_locals_.size()));
  } else if (frame_tag_ >= kFirstOneItemFrame) {
    read_into(stack, 1);
  }
  return stack;
}

void UpcastFinder::EnterFrame(uint32_t offset) {
  const Types stack = ReadFrame();
  work_ += carried_.size() + frame_locals_.size();
  const auto arrives = [&](const auto& carried) {
    if (carried.first == offset && !stack.empty()) Expect(carried.second, stack.back().OwnClass());
    return carried.first <= offset;
  };
  carried_.erase(std::ranges::remove_if(carried_, arrives).begin(), carried_.end());
  Assume(locals_, frame_locals_);
  Assume(stack_, stack);
  FindNextFrame();
}

void UpcastFinder::Assume(Slots& slots, const Types& types) {
  size_t at = 0;
  for (const DescribedType type : types) {
    if (slots.size() < at + type.slots) slots.resize(at + type.slots);
    KnownClass& slot = slots[at];
    if (slot.name != type.OwnClass()) {
      if (is_reached_from_above_) Expect(slot, type.OwnClass());
      slot = {type.OwnClass(), true};
    }
    at += type.slots;
  }
  slots.resize(at);
}

}  // namespace compat::jvm
