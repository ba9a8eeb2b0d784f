#include "checker/exemptions/build_filters.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "checker/exemptions/build_context.h"
#include "checker/exemptions/filter_lists.h"
#include "checker/exemptions/filter_syntax.h"
#include "checker/exemptions/scala_tokens.h"
#include "checker/text/choices.h"
#include "support/limits.h"
#include "support/text.h"

namespace compat {
namespace {

constexpr std::string_view kIsCode =
    "this filter is code, so it is left out; write its entries yourself";

// What else the older tools offer, and what takes its place.
constexpr Choices<std::string_view, 5> kLeftOut = {{
    {"excludePackage", "excludePackage is left out; write an entry with `mima: PACKAGE.*`"},
    {"mimaExcludeAnnotations", "mimaExcludeAnnotations is left out; set `exclude-annotation`"},
    {"mimaCheckDirection", "mimaCheckDirection is left out; set `direction`"},
    {"matchName", kIsCode},
    {"matchSignature", kIsCode},
}};

// These build a collection of filters, and add none.
constexpr auto kPlumbing = std::to_array<std::string_view>(
    {"Seq", "List", "Vector", "Map", "Nil", "empty", "updated", "value", "T", "Task", "super",
     "else", "ThisBuild", "Global", "in"});

class FilterImport {
 public:
  explicit FilterImport(const UserFile& file)
      : scanned_(TokenizeScala(file)),
        contexts_(ContextsOf(scanned_.tokens, file)),
        written_(FindFilters(scanned_, file)),
        lists_(scanned_.tokens, contexts_, written_) {}

  BuildFilters Run() && {
    size_t next = 0;
    for (WrittenFilter& filter : written_) {
      for (; next < filter.first_token; ++next) CheckToken(next);
      next = std::max(next, filter.end_token);
      Add(filter);
    }
    for (; next < contexts_.size(); ++next) CheckToken(next);
    return std::move(found_);
  }

 private:
  template <typename... Pieces>
  void Warn(uint32_t line, const Pieces&... pieces) {
    found_.warnings.try_emplace(line, Concat(pieces...));
  }

  void Add(WrittenFilter& written) {
    const BuildContext& context = contexts_[written.first_token];
    const uint32_t line = scanned_.tokens[written.first_token].line;
    if (!written.entry) {
      found_.warnings[line] = "this filter is computed, so write its entry yourself";
      return;
    }
    const SettingScope scope = lists_.ScopeAt(context);
    if (scope.is_mixed) {
      return Warn(line,
                  "this filter is used for several versions or directions, so it is left out; "
                  "write an entry for each");
    }
    if (!scope.directions.empty() && scope.directions != kBothDirections) {
      const std::optional<Until> until = Until::OfMimaVersion(scope.version);
      if (!until) {
        return Warn(
            line,
            "the version of this filter is computed, so it is left out; write its entry yourself");
      }
      written.entry->directions = scope.directions;
      written.entry->until = *until;
    } else if (!context.key.empty()) {
      Warn(line, "this filter is listed under ", InQuotes(context.key),
           ", but its entry always applies; add `until`, `direction`, `module` or `scala`");
    }
    WarnOfCondition(context);
    found_.filters.push_back(*std::move(written.entry));
  }

  void WarnOfCondition(const BuildContext& context) {
    if (context.condition_line == 0) return;
    Warn(context.condition_line,
         "this condition is not carried over, so the entries for its "
         "filters always apply; add `scala`, `module` or `until`");
  }

  // For what stands outside the calls that make filters.
  void CheckToken(size_t index) {
    const ScalaToken& token = scanned_.tokens[index];
    const BuildContext& context = contexts_[index];
    if (token.kind != ScalaToken::Kind::kWord || context.is_import) return;
    for (const auto& [word, advice] : kLeftOut) {
      if (token.text == word) return Warn(token.line, advice);
    }
    if (token.text.ends_with("Problem")) return Warn(token.line, kIsCode);
    if (context.is_aside) return;
    if (lists_.IsList(token.text)) return WarnOfCondition(context);
    if (lists_.ScopeAt(context).directions.empty() || IsPlumbing(index)) return;
    Warn(token.line, InQuotes(token.text),
         " is code that is not run, so any filter that it makes "
         "is left out; write those entries yourself");
  }

  bool IsPlumbing(size_t index) const {
    const auto& tokens = scanned_.tokens;
    const std::string& word = tokens[index].text;
    const std::string_view previous = index > 1 ? tokens[index - 2].text : std::string_view();
    if (word == "value" && !IsFilterSetting(previous) && !IsMatchedOn(index)) return false;
    const bool is_prefix = index + 1 < tokens.size() &&
                           (tokens[index + 1].text == "." || tokens[index + 1].text == "/");
    return is_prefix || IsFilterSetting(word) || std::ranges::count(kPlumbing, word) != 0 ||
           IsMatchedOn(index);
  }

  // `scalaVersion.value match`
  bool IsMatchedOn(size_t index) const {
    constexpr size_t kMostTokensBetween = 20;
    const auto rest = std::span(scanned_.tokens).subspan(index);
    return std::ranges::any_of(rest.first(std::min(rest.size(), kMostTokensBetween)),
                               [&](const ScalaToken& token) {
                                 return token.line == rest.front().line && token.text == "match";
                               });
  }

  const ScalaTokens scanned_;
  const std::vector<BuildContext> contexts_;
  std::vector<WrittenFilter> written_;
  const FilterLists lists_;
  BuildFilters found_;
};

}  // namespace

BuildFilters ParseBuildFilters(const UserFile& file) {
  if (file.text().size() > kMaxBuildFileBytes) {
    Refuse(file.path(), ": a build definition has a size limit of ", kMaxBuildFileBytes >> 20U,
           " MiB");
  }
  return FilterImport(file).Run();
}

}  // namespace compat
