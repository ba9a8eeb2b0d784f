#include "jvm/instructions.h"

#include <array>
#include <cstddef>

#include "jvm/constant_pool.h"

namespace compat::jvm {
namespace {

struct Form {
  bool exists = false;
  uint8_t operand_bytes = 0;
  uint8_t pops = 0;
  uint8_t pushes = 0;
  bool falls_through = true;
};

constexpr uint8_t kLoadObject0 = 42;
constexpr uint8_t kStoreObject0 = 75;
constexpr uint8_t kShortFormCount = 4;

constexpr std::array<Form, 256> kForms = [] {
  std::array<Form, 256> forms{};
  // Gives each opcode from `first` on a digit of `pops` and of `pushes`.
  const auto set = [&](size_t first, uint8_t operand_bytes, std::string_view pops,
                       std::string_view pushes, bool falls_through = true) {
    for (size_t i = 0; i < pops.size(); ++i) {
      forms[first + i] = {true, operand_bytes, static_cast<uint8_t>(pops[i] - '0'),
                          static_cast<uint8_t>(pushes[i] - '0'), falls_through};
    }
  };
  set(0, 0, "0000000000000000", "0111111112211122");           // nop, constants
  set(16, 1, "000", "111");                                    // bipush, ldc
  set(17, 2, "0", "1");                                        // sipush
  set(19, 2, "00", "12");                                      // ldc_w, ldc2_w
  set(21, 1, "00000", "12121");                                // loads
  set(26, 0, "00000000000000000000", "11112222111122221111");  // their short forms
  set(46, 0, "22222222", "12121111");                          // loads from arrays
  set(54, 1, "12121", "00000");                                // stores
  set(59, 0, "11112222111122221111", "00000000000000000000");  // their short forms
  set(79, 0, "34343333", "00000000");                          // stores into arrays
  set(87, 0, "120000000", "000000000");                        // pop, dup, swap
  set(96, 0, "24242424242424242424", "12121212121212121212");  // arithmetic
  set(116, 0, "1212232323242424", "1212121212121212");         // negation, shifts, bits
  set(132, 2, "0", "0");                                       // iinc
  set(133, 0, "111222111222111", "212112122121111");           // conversions
  set(148, 0, "42244", "11111");                               // comparisons
  set(153, 2, "11111122222222", "00000000000000");             // branches
  set(167, 2, "00", "00", false);                              // goto, jsr
  set(169, 1, "0", "0", false);                                // ret
  set(170, 0, "11121210", "00000000", false);                  // switches, returns
  set(178, 2, "0000000", "0000000");                           // fields, calls
  set(185, 2, "000", "001");                                   // more calls, new
  set(188, 1, "1", "1");                                       // newarray
  set(189, 2, "1", "1");                                       // anewarray
  set(190, 0, "1", "1");                                       // arraylength
  set(191, 0, "1", "0", false);                                // athrow
  set(192, 2, "11", "11");                                     // checkcast, instanceof
  set(194, 0, "110", "000");                                   // monitors, wide
  set(197, 2, "011", "100");                                   // multianewarray, ifnull
  set(200, 4, "00", "00", false);                              // goto_w, jsr_w
  return forms;
}();

const Form& FormOf(uint8_t opcode) {
  if (!kForms[opcode].exists) Refuse("unknown opcode ", int{opcode});
  return kForms[opcode];
}

uint32_t ReadOperand(ByteCursor& code, size_t bytes) {
  if (bytes == 0) return 0;
  if (bytes == 1) return code.Byte();
  return bytes == 2 ? ReadU2(code) : ReadU4(code);
}

void SkipSwitch(Opcode opcode, ByteCursor& code) {
  constexpr size_t kWord = 4;
  code.Skip((kWord - code.position() % kWord) % kWord);
  code.Skip(kWord);  // The default.
  const uint32_t first = ReadU4(code);
  const size_t words =
      opcode == Opcode::kLookupSwitch ? size_t{2} * first : size_t{ReadU4(code) - first} + 1;
  code.Skip(words * kWord);
}

}  // namespace

[[gnu::flatten]] Instruction ReadInstruction(ByteCursor& code) {
  using enum Opcode;
  const auto offset = static_cast<uint32_t>(code.position());
  uint8_t byte = code.Byte();
  const bool is_wide = Opcode{byte} == kWide;
  if (is_wide) byte = code.Byte();
  const Form& form = FormOf(byte);
  Instruction read{Opcode{byte}, form.pops,
                   form.pushes,  form.falls_through,
                   offset,       ReadOperand(code, size_t{form.operand_bytes} * (is_wide ? 2 : 1))};

  switch (read.opcode) {
    case kInvokeInterface:
    case kInvokeDynamic: code.Skip(2); break;
    case kNewMultiArray: read.pops = code.Byte(); break;
    case kTableSwitch:
    case kLookupSwitch: SkipSwitch(read.opcode, code); break;
    case kGoto: read.operand = offset + static_cast<int16_t>(read.operand); break;
    case kGotoWide: read.operand += offset; break;
    default:
      if (byte >= kLoadObject0 && byte < kLoadObject0 + kShortFormCount) {
        read.opcode = kLoadObject;
        read.operand = byte - kLoadObject0;
      } else if (byte >= kStoreObject0 && byte < kStoreObject0 + kShortFormCount) {
        read.opcode = kStoreObject;
        read.operand = byte - kStoreObject0;
      }
  }
  return read;
}

}  // namespace compat::jvm
