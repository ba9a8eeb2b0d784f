#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/text.h"

namespace compat::jvm {

inline std::string U2(size_t value) {
  return {static_cast<char>(value >> 8U), static_cast<char>(value)};
}
inline std::string U4(size_t value) { return U2(value >> 16U) + U2(value); }

// A count, and then the items.
inline std::string Table(const std::vector<std::string>& items) {
  return U2(items.size()) + Join(items, "");
}

// Assembles a class file. The methods that add a constant give its index, as two bytes.
class ClassFileBuilder {
 public:
  static constexpr uint16_t kPublic = 0x0001;
  static constexpr uint16_t kStatic = 0x0008;
  static constexpr uint16_t kFinal = 0x0010;
  static constexpr uint16_t kSynthetic = 0x1000;

  explicit ClassFileBuilder(std::string_view name, uint16_t flags = kPublic) {
    header_ = U2(flags) + Class(name);
    header_ += Class("java/lang/Object");
  }

  std::string Constant(char tag, std::string_view payload) {
    Append(pool_, tag, payload);
    return U2(std::exchange(pool_size_, pool_size_ + (payload.size() == 8 && tag != 1 ? 2 : 1)));
  }
  std::string Text(std::string_view text) { return Constant(1, Concat(U2(text.size()), text)); }
  std::string Class(std::string_view name) { return Constant(7, Text(name)); }

  std::string Attribute(std::string_view name, std::string_view payload = "") {
    return Concat(Text(name), U4(payload.size()), payload);
  }
  std::string Signature(std::string_view text) { return Attribute("Signature", Text(text)); }
  // An entry for the InnerClasses attribute.
  std::string Nesting(std::string_view inner, std::string_view outer, std::string_view name,
                      uint16_t flags = kPublic) {
    return Concat(Class(inner), outer.empty() ? U2(0) : Class(outer),
                  name.empty() ? U2(0) : Text(name), U2(flags));
  }
  std::string Member(uint16_t flags, std::string_view name, std::string_view descriptor,
                     const std::vector<std::string>& member_attributes = {}) {
    return Concat(U2(flags), Text(name), Text(descriptor), Table(member_attributes));
  }

  std::string Bytes() const {
    return Concat(U4(0xCAFEBABE), U4(61), U2(pool_size_), pool_, header_, Table(interfaces),
                  Table(fields), Table(methods), Table(attributes));
  }

  std::vector<std::string> interfaces;
  std::vector<std::string> fields;
  std::vector<std::string> methods;
  std::vector<std::string> attributes;

 private:
  std::string pool_;
  size_t pool_size_ = 1;
  std::string header_;
};

}  // namespace compat::jvm
