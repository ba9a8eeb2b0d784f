#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "support/byte_cursor.h"

namespace compat::classpath {

// The `lib/modules` file of Java 9 and later, read in place. It has a perfect hash table of its
// resources, so a lookup touches a few pages and nothing is indexed beforehand.
class JdkImage {
 public:
  explicit JdkImage(std::string_view file);

  // `java/lang/String.class`, from whichever module has it.
  std::optional<std::string> Read(std::string_view path) const;

 private:
  struct Location {
    std::string name;  // `/java.base/java/lang/String.class`
    uint64_t offset = 0;
    uint64_t compressed_size = 0;  // 0 if it is stored.
    uint64_t size = 0;
  };

  template <typename Word>
  Word Take(ByteCursor& cursor) const;
  uint32_t TableSlot(std::string_view table, size_t index) const;
  std::string_view String(uint64_t offset) const;

  std::optional<std::string> ReadResource(std::string_view name) const;
  Location LocationAt(uint32_t offset) const;
  std::string Decompress(std::string_view layer) const;

  bool is_big_endian_ = false;
  uint32_t table_length_ = 0;
  std::string_view redirects_;
  std::string_view offsets_;
  std::string_view locations_;
  std::string_view strings_;
  std::string_view data_;
};

bool IsJdkImage(std::string_view file);

}  // namespace compat::classpath
