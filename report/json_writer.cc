#include "report/json_writer.h"

#include "report/printable.h"

namespace compat {

JsonWriter& JsonWriter::Key(std::string_view key) {
  String(key);
  text_ += ": ";
  after_ = After::kKey;
  return *this;
}

void JsonWriter::String(std::string_view text) {
  // The `\u001b` that an Escaper makes of other control characters is JSON's own spelling.
  static constexpr Escaper kJsonString = {{'"', "\\\""}, {'\\', "\\\\"}, {'\n', "\\n"}};
  Token("\"");
  kJsonString.AppendTo(text_, text);
  text_ += '"';
}

void JsonWriter::Token(std::string_view token) {
  if (after_ == After::kValue) text_ += ',';
  if (after_ != After::kKey) NewLine();
  text_ += token;
  after_ = After::kValue;
}

void JsonWriter::Open(std::string_view bracket) {
  Token(bracket);
  ++depth_;
  after_ = After::kOpening;
}

void JsonWriter::Close(char bracket) {
  --depth_;
  if (after_ == After::kValue) NewLine();
  text_ += bracket;
  after_ = After::kValue;
}

void JsonWriter::NewLine() {
  text_ += '\n';
  text_.append(2 * depth_, ' ');
}

}  // namespace compat
