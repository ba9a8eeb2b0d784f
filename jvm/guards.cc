#include "jvm/guards.h"

#include <array>
#include <utility>

#include "jvm/instructions.h"

namespace compat::jvm {
namespace {

LinkErrors ErrorsOfClass(std::string_view name) {
  using enum LinkError;
  static constexpr auto kErrors = std::to_array<std::pair<std::string_view, LinkErrors>>({
      {"java/lang/LinkageError", kEveryLinkError},
      {"java/lang/IncompatibleClassChangeError",
       {kIncompatibleClassChange, kNoSuchMethod, kNoSuchField, kAbstractMethod, kIllegalAccess,
        kInstantiation}},
      {"java/lang/NoClassDefFoundError", {kNoClassDefFound}},
      {"java/lang/NoSuchMethodError", {kNoSuchMethod}},
      {"java/lang/NoSuchFieldError", {kNoSuchField}},
      {"java/lang/AbstractMethodError", {kAbstractMethod}},
      {"java/lang/IllegalAccessError", {kIllegalAccess}},
      {"java/lang/InstantiationError", {kInstantiation}},
      {"java/lang/VerifyError", {kVerify}},
      {"java/lang/ClassCircularityError", {kClassCircularity}},
      {"java/lang/ClassFormatError", {kUnsupportedClassVersion}},
      {"java/lang/UnsupportedClassVersionError", {kUnsupportedClassVersion}},
  });
  for (const auto& [error, errors] : kErrors) {
    if (name == error) return errors;
  }
  return {};
}

LinkErrors ErrorsTestedFirst(ByteCursor code, const CodeConstants& constants) {
  constexpr int kMostInstructions = 64;
  LinkErrors tested;
  for (int i = 0; i < kMostInstructions && !code.AtEnd(); ++i) {
    const Instruction next = ReadInstruction(code);
    if (next.opcode == Opcode::kInstanceOf) {
      tested |= ErrorsOfClass(constants.ClassName(next.operand));
    } else if (next.opcode >= Opcode::kReturnObject && next.opcode <= Opcode::kThrow) {
      break;
    }
  }
  return tested;
}

}  // namespace

void Guards::Add(const Handler& handler, std::string_view code, const CodeConstants& constants) {
  const std::string_view name =
      handler.caught_class != 0 ? constants.ClassName(handler.caught_class) : "java/lang/Throwable";
  LinkErrors caught = ErrorsOfClass(name);
  if (name == "java/lang/Throwable" || name == "java/lang/Error") {
    ByteCursor in(code);
    in.Seek(handler.target);
    caught = ErrorsTestedFirst(in, constants);
  }
  if (!caught.empty()) guards_.push_back({handler.start, handler.end, caught});
}

LinkErrors Guards::CaughtAt(uint32_t offset) const {
  LinkErrors caught;
  for (const Guard& guard : guards_) {
    if (guard.start <= offset && offset < guard.end) caught |= guard.caught;
  }
  return caught;
}

}  // namespace compat::jvm
