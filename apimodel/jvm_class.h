#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

// A class as the JVM links it. Names are binary names with slashes, such as `p/O$C`.

namespace compat {

// Bit values of the class-file format.
enum class JvmFlag : uint16_t {
  kPublic = 0x0001,
  kPrivate = 0x0002,
  kProtected = 0x0004,
  kStatic = 0x0008,
  kFinal = 0x0010,
  kBridge = 0x0040,
  kVarargs = 0x0080,
  kInterface = 0x0200,
  kAbstract = 0x0400,
  kSynthetic = 0x1000,
  kAnnotation = 0x2000,
  kEnum = 0x4000,
  kModule = 0x8000,
};

struct JvmFlags {
  uint16_t bits = 0;
  bool Has(JvmFlag flag) const { return (bits & static_cast<uint16_t>(flag)) != 0; }
  friend bool operator==(JvmFlags, JvmFlags) = default;
};

struct JvmMember {
  std::string_view name;
  std::string_view descriptor;
  JvmFlags flags;
  bool is_constant = false;  // A field whose value compilers copy into its readers.
  friend bool operator==(const JvmMember&, const JvmMember&) = default;
};

struct JvmClass {
  std::string_view name;
  JvmFlags flags;
  bool is_local = false;  // Local or anonymous.
  bool is_scala = false;
  std::string_view superclass;  // Empty for java/lang/Object.
  std::vector<std::string_view> interfaces;
  std::vector<std::string_view> permitted_subclasses;
  std::vector<JvmMember> fields;
  std::vector<JvmMember> methods;
  std::shared_ptr<const void> storage;  // Holds the text of all the above.
};

}  // namespace compat
