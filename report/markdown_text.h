#pragma once

#include <string>
#include <string_view>

// Any text, as GitHub's Markdown must be given it to show it unchanged.

namespace compat {

// Requires that it does not start a line.
std::string MarkdownText(std::string_view text);

std::string MarkdownCode(std::string_view text);

// For our own sentences, which put code in backticks as Markdown does.
std::string MarkdownProse(std::string_view text);

// Requires printable `lines`, each ending in a line break.
std::string MarkdownBlock(std::string_view language, std::string_view lines);

}  // namespace compat
