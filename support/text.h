#pragma once

#include <concepts>
#include <string>
#include <string_view>

// Debian builds Abseil with a string_view of its own, so absl::StrCat refuses the standard one.

namespace compat {

inline void AppendPiece(std::string& out, std::string_view piece) { out += piece; }
inline void AppendPiece(std::string& out, char piece) { out += piece; }
template <std::integral Number>
void AppendPiece(std::string& out, Number piece) {
  out += std::to_string(piece);
}

template <typename... Pieces>
void Append(std::string& out, const Pieces&... pieces) {
  (AppendPiece(out, pieces), ...);
}

template <typename... Pieces>
std::string Concat(const Pieces&... pieces) {
  std::string out;
  Append(out, pieces...);
  return out;
}

template <typename Range, typename Spell>
std::string Join(const Range& items, std::string_view separator, Spell spell) {
  std::string out;
  std::string_view before;
  for (const auto& item : items) {
    Append(out, before, spell(item));
    before = separator;
  }
  return out;
}

template <typename Range>
std::string Join(const Range& items, std::string_view separator) {
  return Join(items, separator, [](const auto& item) -> const auto& { return item; });
}

inline bool Contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace compat
