#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace compat {

// Writes indented JSON as it goes. A report can have tens of thousands of findings, and a tree of
// them would take longer to build than they took to find. Any bytes make a valid string.
class JsonWriter {
 public:
  std::string Finish() && { return std::move(text_) + '\n'; }

  // Starts a member of the enclosing object; its value comes next.
  JsonWriter& Key(std::string_view key);

  void String(std::string_view text);
  void StringOrNull(std::string_view text) { text.empty() ? Null() : String(text); }
  void Number(uint64_t number) { Token(std::to_string(number)); }
  void Bool(bool value) { Token(value ? "true" : "false"); }
  void Null() { Token("null"); }

  template <std::invocable WriteMembers>
  void Object(WriteMembers write) {
    Open("{");
    write();
    Close('}');
  }

  template <std::invocable WriteItems>
  void Array(WriteItems write) {
    Open("[");
    write();
    Close(']');
  }

  // An array with an object for each item, whose members `write` gives.
  template <typename Items, typename WriteMembers>
  void Objects(const Items& items, WriteMembers write) {
    Array([&] {
      for (const auto& item : items) Object([&] { write(item); });
    });
  }

  template <typename Items>
  void Strings(const Items& items) {
    Array([&] {
      for (const auto& item : items) String(item);
    });
  }

 private:
  enum class After : uint8_t { kKey, kOpening, kValue };

  void Token(std::string_view token);
  void Open(std::string_view bracket);
  void Close(char bracket);
  void NewLine();

  std::string text_;
  size_t depth_ = 0;
  After after_ = After::kKey;
};

}  // namespace compat
