#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "report/report.h"

namespace compat {

enum class Format : uint8_t { kText, kJson, kMarkdown, kHtml, kSarif, kJunit, kGithub, kGitlab };

inline constexpr std::array<std::pair<std::string_view, Format>, 8> kFormatNames = {{
    {"text", Format::kText},
    {"json", Format::kJson},
    {"markdown", Format::kMarkdown},
    {"html", Format::kHtml},
    {"sarif", Format::kSarif},
    {"junit", Format::kJunit},
    {"github", Format::kGithub},
    {"gitlab", Format::kGitlab},
}};

enum class Color : bool { kOff, kOn };

// The same report gives the same bytes, always valid UTF-8. Only text has colour.
std::string Render(const Report& report, Format format, Color color = Color::kOff);

}  // namespace compat
