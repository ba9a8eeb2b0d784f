#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "support/byte_cursor.h"
#include "support/text.h"

namespace compat::tasty {

struct Header {
  uint32_t major = 0;
  uint32_t minor = 0;
  uint32_t experimental = 0;
  std::string_view compiler;

  // From before Scala 3.0. Such a header has only `major` and `minor`.
  bool IsEarly() const;
  // "TASTy 28.3 (Scala 3.3.7)"
  std::string Describe() const;
  // "this is TASTy 28.11 (Scala 3.11.0), and compat-check reads TASTy 28.0 to 28.10 (...)"
  std::string CompareWithSupported() const;
};

// A fault that a newer version of the format would explain.
class UnknownTag : public CannotCheck {
 public:
  UnknownTag(std::string_view part, uint8_t tag)
      : CannotCheck(Concat("unknown ", part, " tag ", unsigned{tag})) {}
};

Header ReadHeader(ByteCursor& in);

// Refuses a version that cannot be read; gives a warning for one that may hold more than we know.
std::optional<std::string> CheckVersion(const Header& header);

}  // namespace compat::tasty
