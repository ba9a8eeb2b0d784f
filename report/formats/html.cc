#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "report/changed_parts.h"
#include "report/formats/formats.h"
#include "report/formats/html_assets.h"
#include "report/printable.h"
#include "report/wording.h"
#include "support/text.h"

// One page that loads nothing. Nothing from the report is ever put inside its script.

namespace compat {
namespace {

// `opening` is a tag's name and its attributes; `content` is HTML.
std::string Element(std::string_view opening, std::string_view content) {
  return Concat('<', opening, '>', content, "</", opening.substr(0, opening.find(' ')), '>');
}

std::string TextElement(std::string_view opening, std::string_view text) {
  return Element(opening, kMarkup(text));
}

std::string DeclarationHtml(const DeclarationLine& line) {
  std::string content = Concat(line.sign, ' ');
  for (const Stretch& stretch : ChangedParts(line.text, line.other)) {
    content += stretch.is_changed ? TextElement("mark", stretch.text) : kMarkup(stretch.text);
  }
  if (line.sign == ' ') return Element("pre", content);
  return Element(line.sign == '-' ? "pre class=old" : "pre class=new", content);
}

std::string Article(std::string_view rule, Levels levels, std::string_view content) {
  const std::string opening =
      Concat("article data-rule=\"", rule, "\" data-levels=\"", Join(LevelNames(levels), " "), '"');
  return Element(opening, content) + '\n';
}

std::string FindingHtml(const ReportedFinding& reported, std::string_view closing) {
  const Finding& finding = reported.finding;
  const auto tag = [](std::string_view text) { return TextElement("span class=tag", text) + ' '; };
  std::string html =
      Element("div", Concat(TextElement("h4", finding.symbol + HeadingContext(reported)), ' ',
                            tag(finding.rule->id), Join(LevelNames(finding.levels), "", tag)));
  html += Element("p", Concat(kMarkup(finding.message), ' ',
                              TextElement("span class=soft", Place(finding.location))));
  html += Join(DeclarationLines(finding), "", DeclarationHtml);
  for (const std::string& each : DetailSentences(reported)) html += TextElement("p", each);
  return Article(finding.rule->id, finding.levels, Concat(html, closing));
}

std::string OpenFindingHtml(const ReportedFinding& reported) {
  std::string closing = TextElement("p class=\"soft advice\"", Advice(*reported.finding.rule));
  if (!reported.exemption.empty()) {
    closing += Element("details class=soft",
                       Element("summary", "Exemption<button type=button>Copy</button>") +
                           TextElement("pre", reported.exemption));
  }
  return FindingHtml(reported, closing);
}

std::string ExemptedHtml(const ExemptedFinding& exempted) {
  return FindingHtml(exempted.reported,
                     Element("p", Concat("<b>Reason:</b> ", kMarkup(OneLine(exempted.reason)), ' ',
                                         TextElement("span class=soft", exempted.origin))));
}

std::string AdditionHtml(const Addition& addition) {
  return Article("", {},
                 TextElement("h4", addition.symbol) +
                     TextElement("pre class=new", "+ " + addition.declaration));
}

std::string PackageHeading(const ReportedFinding& reported) {
  const std::string& package = reported.finding.package;
  return package.empty() ? "the empty package" : "package " + package;
}

template <typename Item, typename HeadingOf, typename Spell>
std::string Part(std::string_view id, std::string_view title, const std::vector<Item>& items,
                 HeadingOf heading_of, Spell spell) {
  if (items.empty()) return "";
  std::map<std::string, std::string> groups;
  for (const Item& item : items) groups[heading_of(item)] += spell(item);
  std::string html = Element("h2", Concat(title, " (", items.size(), ')'));
  for (const auto& [heading, articles] : groups) {
    html += Element("section", Concat(TextElement("h3", heading), '\n', articles));
  }
  return Element(Concat("section id=", id), html) + '\n';
}

std::string PartsHtml(const Report& report) {
  std::string html =
      Part("breaks", "Breaking changes", report.breaks, PackageHeading, OpenFindingHtml);
  html += Part("hazards", "Hazards", report.hazards, PackageHeading, OpenFindingHtml);
  html += Part(
      "exempted", "Exempted", report.exempted,
      [](const ExemptedFinding& each) { return PackageHeading(each.reported); }, ExemptedHtml);
  if (!report.show_additions) return html;
  return html + Part(
                    "additions", "Additions", report.additions,
                    [](const Addition&) { return "new declarations"; }, AdditionHtml);
}

std::string FiltersHtml(const Report& report) {
  std::map<std::string_view, size_t> rules;
  for (const ReportedFinding& each : report.breaks) ++rules[each.finding.rule->id];
  for (const ReportedFinding& each : report.hazards) ++rules[each.finding.rule->id];
  for (const ExemptedFinding& each : report.exempted) ++rules[each.reported.finding.rule->id];
  const std::string rule_options = Join(rules, "", [](const auto& rule) {
    return Element(Concat("option value=", rule.first), Concat(rule.first, " (", rule.second, ')'));
  });
  const std::string level_options = Join(LevelNames(report.checked), "", [](std::string_view name) {
    return Element(Concat("option value=", name), name);
  });
  return Element("form hidden",
                 Concat("<input type=search name=search placeholder=Search aria-label=Search>",
                        Element("select name=level aria-label=Level",
                                "<option value=\"\">All levels</option>" + level_options),
                        Element("select name=rule aria-label=Rule",
                                "<option value=\"\">All rules</option>" + rule_options),
                        "<output name=shown class=soft></output>"));
}

std::string VerdictHtml(const Report& report) {
  const auto aside = [](const std::string& text) { return TextElement("p class=soft", text); };
  return Element("header", Concat(TextElement(report.passes ? "h1 class=passes" : "h1 class=fails",
                                              Verdict(report)),
                                  Element("p", TextElement("code", ComparedReleases(report))),
                                  Element("p", TextElement("b", Tally(report))),
                                  Join(SummarySentences(report), "", aside),
                                  Join(IdleExemptionSentences(report), "", aside)));
}

constexpr std::string_view kPageHead = R"(<!DOCTYPE html>
<html lang=en>
<head>
<meta charset=utf-8>
<meta name=viewport content="width=device-width, initial-scale=1">
<meta http-equiv=Content-Security-Policy
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
)";

}  // namespace

std::string RenderHtml(const Report& report) {
  return Concat(kPageHead,
                TextElement("title", Concat(Verdict(report), ": ", ComparedReleases(report))), '\n',
                Element("style", kPageStyle), "\n</head>\n<body>\n", VerdictHtml(report), '\n',
                FiltersHtml(report), '\n', Element("main", PartsHtml(report)), '\n',
                Element("script", kPageScript), "\n</body>\n</html>\n");
}

}  // namespace compat
