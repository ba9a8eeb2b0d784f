#include "checker/exemptions/build_context.h"

#include <algorithm>
#include <cstddef>

#include "checker/text/choices.h"
#include "support/text.h"

namespace compat {
namespace {

constexpr Choices<Directions, 3> kFilterSettings = {{
    {"mimaBinaryIssueFilters", kBothDirections},
    {"mimaBackwardIssueFilters", {Direction::kBackward}},
    {"mimaForwardIssueFilters", {Direction::kForward}},
}};

constexpr std::string_view kArrowFirstByte = "\xE2";  // Of Scala 2's Unicode spelling of `->`.

Directions DirectionsOfSetting(std::string_view word) {
  const auto* found =
      std::ranges::find(kFilterSettings, word, [](const auto& s) { return s.first; });
  return found == kFilterSettings.end() ? Directions{} : found->second;
}

bool IsOneOf(std::string_view code, std::string_view characters) {
  return code.size() == 1 && Contains(characters, code);
}

class ContextWalk {
 public:
  ContextWalk(std::span<const ScalaToken> tokens, const UserFile& file)
      : tokens_(tokens), file_(file) {}

  std::vector<BuildContext> Run() {
    std::vector<BuildContext> contexts;
    contexts.reserve(tokens_.size());
    for (at_ = 0; at_ < tokens_.size(); ++at_) {
      if (at_ == 0 || tokens_[at_ - 1].line != tokens_[at_].line) StartLine();
      ReadBefore();
      contexts.push_back(top().current);
      ReadAfter();
    }
    return contexts;
  }

 private:
  // The inside of a pair of brackets.
  struct Frame {
    BuildContext inherited;
    BuildContext current;      // Of the statement or argument being read.
    size_t indent = SIZE_MAX;  // Of the line on which that began.
    bool is_condition = false;
  };

  Frame& top() { return frames_.back(); }

  // Empty for a string, and beyond either end.
  std::string_view Code(ptrdiff_t offset = 0) const {
    const size_t index = at_ + static_cast<size_t>(offset);
    if (index >= tokens_.size() || tokens_[index].kind == ScalaToken::Kind::kString) return {};
    return tokens_[index].text;
  }

  void StartLine() {
    const size_t indent = file_.Line(tokens_[at_].line).find_first_not_of(" \t");
    const bool continues = indent > top().indent || IsOneOf(Code(-1), "+-=:>.&|~") ||
                           IsOneOf(Code(), "+-:.&|{)]}") || Code() == "else";
    if (continues) return;
    top().current = top().inherited;
    top().indent = indent;
  }

  void ReadBefore() {
    BuildContext& context = top().current;
    const std::string_view code = Code();
    if (tokens_[at_].kind == ScalaToken::Kind::kString) return ReadKey();
    if (code == "import") context.is_import = true;
    if (code == "val" || code == "def" || code == "var") {
      context = {.definition = Code(1), .condition_line = context.condition_line, .is_aside = true};
    } else if (code == "if" || (code == "case" && Code(1) != "class" && Code(1) != "object")) {
      context.condition_line = tokens_[at_].line;
      context.is_aside = true;
    } else if (IsFilterSetting(code) && context.directions.empty() && !context.is_import) {
      context.directions = DirectionsOfSetting(code);
      context.definition = {};
    }
  }

  // `"1.2.0" -> ...` or `("1.2.0", ...)`
  void ReadKey() {
    const bool has_arrow = (Code(1) == "-" && Code(2) == ">") || Code(1) == kArrowFirstByte;
    const bool opens_pair =
        Code(-1) == "(" && Code(1) == "," && (Code(-2) == "updated" || IsOneOf(Code(-2), "(,=+"));
    if (has_arrow || opens_pair) top().current.key = tokens_[at_].text;
    if (opens_pair) top().inherited.key = tokens_[at_].text;
  }

  void ReadAfter() {
    const std::string_view code = Code();
    if (IsOneOf(code, "([{")) {
      BuildContext inside = top().current;
      inside.is_aside |= code == "[";
      frames_.push_back({.inherited = inside, .current = inside, .is_condition = Code(-1) == "if"});
    } else if (IsOneOf(code, ")]}") && frames_.size() > 1) {
      const bool ends_condition = top().is_condition;
      frames_.pop_back();
      if (ends_condition) EndAside();
    } else if (IsOneOf(code, ",;")) {
      top().current = top().inherited;
    } else if (code == "then" || (code == "=" && !IsOneOf(Code(-1), "=!<>") && Code(1) != "=")) {
      EndAside();
    }
  }

  void EndAside() { top().current.is_aside = top().inherited.is_aside; }

  std::span<const ScalaToken> tokens_;
  const UserFile& file_;
  size_t at_ = 0;
  std::vector<Frame> frames_ = {{}};
};

}  // namespace

bool IsFilterSetting(std::string_view word) { return !DirectionsOfSetting(word).empty(); }

std::vector<BuildContext> ContextsOf(std::span<const ScalaToken> tokens, const UserFile& file) {
  return ContextWalk(tokens, file).Run();
}

}  // namespace compat
