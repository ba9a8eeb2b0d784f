#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace compat {

// How a text file was saved.
struct TextEncoding {
  size_t unit_bytes = 1;  // UTF-8, UTF-16 or UTF-32.
  bool big_endian = false;
  bool has_byte_order_mark = false;
  std::string_view line_end = "\n";  // That of the first line.
};

struct DecodedText {
  std::string text;  // UTF-8, with lines that end in `\n`.
  TextEncoding encoding;
  bool is_whole = true;  // If not, `text` stops at the first bytes that are no character.
};

// Tells the encoding by its byte-order mark, or else by the zero bytes of the first character.
DecodedText DecodeText(std::string_view bytes);

// The reverse of DecodeText.
std::string EncodeText(std::string_view text, const TextEncoding& encoding);

}  // namespace compat
