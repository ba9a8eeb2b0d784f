#pragma once

#include <string>
#include <string_view>

#include "report/printable.h"
#include "report/sections.h"
#include "support/text.h"

namespace compat {

// `opening` is a tag's name and its attributes; `content` is HTML.
inline std::string Element(std::string_view opening, std::string_view content) {
  return Concat('<', opening, '>', content, "</", opening.substr(0, opening.find(' ')), '>');
}

inline std::string TextElement(std::string_view opening, std::string_view text) {
  return Element(opening, kMarkup(text));
}

// An article for each. The first of a set explains them all, and the others are folded under it.
std::string SetHtml(const CauseGroup& group, const FindingRefs& set, const Report& report);
std::string ExemptedHtml(const ExemptedFinding& exempted);
std::string AdditionHtml(const Addition& addition);

}  // namespace compat
