#pragma once

#include <cstdint>

#include "support/byte_cursor.h"

namespace compat::jvm {

// Those that concern classes, members or the objects on the stack (JVMS 6.5).
enum class Opcode : uint8_t {
  kLdc = 18,
  kLdcWide,
  kLdcTwoSlots,
  kLoadObject = 25,
  kStoreObject = 58,
  kDup = 89,
  kDupUnderOne,
  kDupUnderTwo,
  kDupTwo,
  kDupTwoUnderOne,
  kDupTwoUnderTwo,
  kSwap,
  kIncrement = 132,
  kGoto = 167,
  kTableSwitch = 170,
  kLookupSwitch,
  kReturnObject = 176,
  kReturnVoid,
  kGetStatic,
  kPutStatic,
  kGetField,
  kPutField,
  kInvokeVirtual,
  kInvokeSpecial,
  kInvokeStatic,
  kInvokeInterface,
  kInvokeDynamic,
  kNew,
  kNewObjectArray = 189,
  kThrow = 191,
  kCheckCast,
  kInstanceOf,
  kWide = 196,
  kNewMultiArray,
  kGotoWide = 200,
};

// The short and the `wide` forms of loading and storing an object come as the ordinary one.
struct Instruction {
  Opcode opcode;
  // Stack slots, where the opcode alone decides them.
  uint8_t pops;
  uint8_t pushes;
  bool falls_through;
  uint32_t offset;
  uint32_t operand;  // A constant, a local variable, or where a `goto` leads.
};

// `code` counts positions from the start of the method's code.
Instruction ReadInstruction(ByteCursor& code);

}  // namespace compat::jvm
