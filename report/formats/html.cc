#include <array>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "report/formats/formats.h"
#include "report/formats/html_assets.h"
#include "report/formats/html_findings.h"
#include "report/printable.h"
#include "report/sections.h"
#include "report/summary.h"
#include "report/wording.h"
#include "support/text.h"

// One page that loads nothing. Nothing from the report is ever put inside its script.

namespace compat {
namespace {

std::string PartHtml(std::string_view id, std::string_view title, size_t count,
                     std::string_view body) {
  if (count == 0) return "";
  return Element(Concat("section id=", id),
                 Concat(Element("h2", Concat(title, " (", count, ')')), body)) +
         '\n';
}

std::string SectionHtml(const Section& section, const Report& report) {
  constexpr std::array<std::string_view, 5> kIds = {"breaks", "unlikely", "hazards", "deprecations",
                                                    "unaffected"};
  const std::string_view id = kIds.at(static_cast<size_t>(section.kind));
  std::string html = TextElement("p class=soft", section.meaning);
  for (size_t i = 0; i < section.groups.size(); ++i) {
    const CauseGroup& group = section.groups[i];
    const std::string heading = group.cause.empty() ? "" : TextElement("h3", CauseHeading(group));
    html += Element(Concat("section id=", id, i, group.cause.empty() ? "" : " class=cause"),
                    heading + Join(group.sets, "", [&](const FindingRefs& set) {
                      return SetHtml(group, set, report);
                    }));
  }
  return PartHtml(id, section.title, section.size, html);
}

std::string PartsHtml(const std::vector<Section>& sections, const Report& report) {
  std::string html =
      Join(sections, "", [&](const Section& each) { return SectionHtml(each, report); });
  html += PartHtml("exempted", "Exempted", report.exempted.size(),
                   Join(report.exempted, "", ExemptedHtml));
  if (!report.show_additions) return html;
  return html + PartHtml("additions", "Additions", report.additions.size(),
                         Join(report.additions, "", AdditionHtml));
}

std::string FiltersHtml(const std::vector<Section>& sections, const Report& report) {
  std::map<std::string_view, size_t> rules;
  for (const Section& section : sections) {
    for (const CauseGroup& group : section.groups) {
      for (const FindingRefs& set : group.sets) rules[set.front()->finding.rule->id] += set.size();
    }
  }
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

// With `anchor`, the last cell of each row leads to the element of that id and the row's number.
std::string TableHtml(const Table& table, std::string_view anchor) {
  if (table.rows.empty()) return "";
  std::string html = Element("tr", Join(table.header, "", [](const std::string& cell) {
                               return TextElement("th", cell);
                             }));
  for (size_t i = 0; i < table.rows.size(); ++i) {
    const std::vector<std::string>& row = table.rows[i];
    const std::string last =
        anchor.empty() ? kMarkup(row[2]) : TextElement(Concat("a href=#", anchor, i), row[2]);
    html += Element(
        "tr", Concat(TextElement("td", row[0]), TextElement("td", row[1]), Element("td", last)));
  }
  return Element("table", html);
}

std::string OverviewHtml(const Section& breaks, const Report& report) {
  constexpr size_t kListedCauses = 15;
  const auto aside = [](const std::string& text) { return TextElement("p class=soft", text); };
  return Element("header", Concat(TextElement(report.passes ? "h1 class=passes" : "h1 class=fails",
                                              Verdict(report)),
                                  Element("p", TextElement("code", ComparedReleases(report))),
                                  TextElement("p class=answer", Answer(report)),
                                  TableHtml(CauseTable(breaks, report, kListedCauses), "breaks"),
                                  TableHtml(ClientTable(breaks, report), ""),
                                  aside(Concat(Tally(report), ' ', HowToAccept(report))),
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
  const std::vector<Section> sections = SectionsOf(report);
  return Concat(kPageHead,
                TextElement("title", Concat(Verdict(report), ": ", ComparedReleases(report))), '\n',
                Element("style", kPageStyle), "\n</head>\n<body>\n",
                OverviewHtml(sections.front(), report), '\n', FiltersHtml(sections, report), '\n',
                Element("main", PartsHtml(sections, report)), '\n', Element("script", kPageScript),
                "\n</body>\n</html>\n");
}

}  // namespace compat
