#include "checker/exemptions/filter_syntax.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "checker/exemptions/problem_kinds.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

constexpr size_t kLongestReason = 500;

struct FilterCall {
  Naming naming;
  std::string_view kind;
  std::string_view name;
  size_t tokens_left = 0;  // In a build definition, after the call.
};

Exemption FilterFor(const FilterCall& call, std::string_view comment, const UserFile& file,
                    uint32_t line) {
  if (!call.kind.empty()) file.At(line, [&] { CheckProblemKind(call.naming, call.kind); });
  if (Trim(call.name).empty()) file.RefuseAt(line, "this filter names nothing");
  return {.naming = call.naming,
          .pattern = std::string(call.name),
          .kind = std::string(call.kind),
          .reason = std::string(comment),
          .file = file.path(),
          .line = line,
          .is_filter = true};
}

// The comment that stands above the lines being read, up to the next blank line.
class CommentAbove {
 public:
  void Read(uint32_t line, std::string_view words) {
    if (line != last_line_ + 1) text_.clear();
    last_line_ = line;
    if (words.empty() || text_.size() + words.size() > kLongestReason) return;
    Append(text_, text_.empty() ? "" : " ", words);
  }
  void Forget() { text_.clear(); }
  const std::string& text() const { return text_; }

 private:
  std::string text_;
  uint32_t last_line_ = 0;
};

std::optional<FilterCall> ReadExcludesLine(std::string_view line) {
  constexpr std::string_view kOpening = "ProblemFilters.exclude[";
  constexpr std::string_view kMiddle = "](\"";
  constexpr std::string_view kClosing = "\")";
  if (!line.starts_with(kOpening) || !line.ends_with(kClosing)) return std::nullopt;
  line = line.substr(kOpening.size(), line.size() - kOpening.size() - kClosing.size());
  const size_t middle = line.find(kMiddle);
  if (middle == 0 || middle == std::string_view::npos) return std::nullopt;
  const std::string_view name = line.substr(middle + kMiddle.size());
  if (Contains(name, "\"")) return std::nullopt;
  return FilterCall{.naming = Naming::kMima, .kind = line.substr(0, middle), .name = name};
}

class TokenReader {
 public:
  explicit TokenReader(std::span<const ScalaToken> tokens) : rest_(tokens) {}

  bool Skip(std::string_view code) {
    if (rest_.empty() || rest_[0].kind == ScalaToken::Kind::kString || rest_[0].text != code) {
      return false;
    }
    rest_ = rest_.subspan(1);
    return true;
  }

  // Empty if the next token is of another kind.
  std::string_view Take(ScalaToken::Kind kind) {
    if (rest_.empty() || rest_[0].kind != kind) return {};
    return std::exchange(rest_, rest_.subspan(1))[0].text;
  }

  // The `c` of `a.b.c`.
  std::string_view TakeLastOfPath() {
    std::string_view name = Take(ScalaToken::Kind::kWord);
    while (Skip(".")) name = Take(ScalaToken::Kind::kWord);
    return name;
  }

  // `"name")`
  std::string_view TakeLastArgument() {
    const std::string_view name = Take(ScalaToken::Kind::kString);
    Skip(",");
    return Skip(")") ? name : std::string_view();
  }

  FilterCall Finish(FilterCall call) const {
    call.tokens_left = rest_.size();
    return call;
  }

 private:
  std::span<const ScalaToken> rest_;
};

// The call that `tokens` start with. Its name is empty if its arguments are computed.
std::optional<FilterCall> ReadFilterCall(std::span<const ScalaToken> tokens) {
  FilterCall call{.naming = Naming::kMima};
  if (TokenReader in(tokens); in.Skip("exclude") && in.Skip("[")) {
    call.kind = in.TakeLastOfPath();
    if (in.Skip("]") && in.Skip("(")) call.name = in.TakeLastArgument();
    return in.Finish(call);
  }
  if (TokenReader in(tokens);
      in.Skip("ProblemFilters") && in.Skip(".") && in.Skip("exclude") && in.Skip("(")) {
    call.kind = in.Take(ScalaToken::Kind::kString);
    if (!call.kind.empty() && in.Skip(",")) call.name = in.TakeLastArgument();
    return in.Finish(call);
  }
  if (TokenReader in(tokens);
      in.Skip("ProblemMatcher") && in.Skip(".") && in.Skip("make") && in.Skip("(")) {
    call = {.naming = Naming::kTastyMima, .kind = in.TakeLastOfPath()};
    if (call.kind.empty() || in.Skip(",")) call.name = in.TakeLastArgument();
    return in.Finish(call);
  }
  return std::nullopt;
}

// Gives the comment for each line that is asked for, in rising order.
class BuildComments {
 public:
  BuildComments(const UserFile& file, std::span<const ScalaComment> comments)
      : file_(file), rest_(comments) {}

  std::string_view For(uint32_t line) {
    while (line_ < line) {
      beside_ = {};
      if (Trim(file_.Line(++line_)).empty()) above_.Forget();
      if (rest_.empty() || rest_[0].line != line_) continue;
      const ScalaComment& comment = std::exchange(rest_, rest_.subspan(1))[0];
      if (!comment.follows_code) {
        above_.Read(line_, comment.text);
      } else if (comment.text.size() <= kLongestReason) {
        beside_ = comment.text;
      }
    }
    return beside_.empty() ? above_.text() : beside_;
  }

 private:
  const UserFile& file_;
  std::span<const ScalaComment> rest_;
  uint32_t line_ = 0;
  CommentAbove above_;
  std::string_view beside_;
};

}  // namespace

std::vector<Exemption> ParseExcludes(const UserFile& file) {
  std::vector<Exemption> filters;
  CommentAbove comment;
  for (uint32_t number = 1; number <= file.line_count(); ++number) {
    const std::string_view line = Trim(file.Line(number));
    if (line.empty()) {
      comment.Forget();
    } else if (line.starts_with('#')) {
      comment.Read(number, Trim(line.substr(std::min(line.find_first_not_of('#'), line.size()))));
    } else if (const std::optional<FilterCall> call = ReadExcludesLine(line)) {
      filters.push_back(FilterFor(*call, comment.text(), file, number));
    } else {
      file.RefuseAt(number, R"(expected ProblemFilters.exclude[Kind]("name") alone on its line,)",
                    " or a comment that starts with #");
    }
  }
  return filters;
}

std::vector<WrittenFilter> FindFilters(const ScalaTokens& scanned, const UserFile& file) {
  const std::span tokens(scanned.tokens);
  BuildComments comments(file, scanned.comments);
  std::vector<WrittenFilter> found;
  for (size_t first = 0; first < tokens.size(); ++first) {
    const std::optional<FilterCall> call = ReadFilterCall(tokens.subspan(first));
    if (!call) continue;
    found.push_back({call->naming, first, tokens.size() - call->tokens_left});
    const uint32_t line = tokens[first].line;
    if (!call->name.empty()) found.back().entry = FilterFor(*call, comments.For(line), file, line);
  }
  return found;
}

}  // namespace compat
