#include "report/sections.h"

#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "report/cause_search.h"
#include "report/groups.h"
#include "support/text.h"

namespace compat {
namespace {

std::string_view WhyItPasses(Standing standing) {
  switch (standing) {
    case Standing::kAllowedByVersion: return " (the version allows it)";
    case Standing::kOutsideFailOn: return " (not in --fail-on)";
    case Standing::kWarning: return " (only a warning)";
    case Standing::kFails: break;
  }
  return "";
}

// A maintainer may well have promised nothing about these.
std::string PriorWarning(const CauseGroup& group) {
  const FindingRefs members = group.Members();
  const auto all = [&](bool Outline::* flag) {
    return std::ranges::all_of(
        members, [&](const ReportedFinding* each) { return each->finding.outline.*flag; });
  };
  const std::string_view start = members.size() == 1 ? "; it was " : "; all were ";
  if (all(&Outline::was_experimental)) return Concat(start, "@experimental");
  return all(&Outline::was_deprecated) ? Concat(start, "deprecated") : "";
}

// What hits a client is there to be mended, one place after another.
bool ShowsAll(const Report& report) { return report.expand || !report.clients.empty(); }

std::string WhatItBreaks(Harm harm) {
  if (HitsCompiledCode(harm)) return "compiled code";
  return harm == Harm::kInlining ? "inline code" : "recompilation";
}

}  // namespace

std::vector<Section> SectionsOf(const Report& report) {
  using enum Section::Kind;
  std::vector<Section> sections;
  const auto add = [&](Section::Kind kind, const FindingRefs& findings, std::string_view title,
                       std::string_view meaning) {
    if (findings.empty() && kind != kBreaks) return;
    const bool fails = std::ranges::any_of(
        findings, [&](const ReportedFinding* each) { return FailsGate(*each, report); });
    sections.push_back(
        {kind, title,
         fails && kind != kBreaks ? "These fail the check, as it is configured." : meaning,
         CauseGroupsOf(findings), findings.size(), kind != kBreaks && !fails && !report.expand});
  };
  FindingRefs hazards;
  FindingRefs deprecations;
  for (const ReportedFinding& each : report.hazards) {
    (IsDeprecation(*each.finding.rule) ? deprecations : hazards).push_back(&each);
  }
  const bool is_links = report.question == Question::kLinks;
  add(kBreaks, AddressesOf(report.breaks), is_links ? "Link errors" : "Breaking changes", "");
  add(kUnlikely, AddressesOf(report.unlikely), "Unlikely breaks",
      "Only code that hardly anyone writes would notice. --strict fails on them.");
  add(kHazards, hazards, is_links ? "Notes" : "Hazards",
      is_links
          ? "These do not fail the check."
          : "These break no declaration, but clients can notice. --fail-on-hazards fails on them.");
  add(kDeprecations, deprecations, "Newly deprecated", "Clients that use them get a warning.");
  if (report.expand) {
    add(kUnaffected, AddressesOf(report.unaffected), "Breaks for other clients",
        "The given clients do not use these.");
  }
  return sections;
}

Table CauseTable(const Section& breaks, const Report& report, size_t most_rows) {
  const bool is_links = report.question == Question::kLinks;
  Table table{.header = {is_links ? "errors" : "changes", "can break", "cause"}};
  if (breaks.size <= 2) return table;
  const size_t shown = breaks.groups.size() <= most_rows ? breaks.groups.size() : most_rows - 1;
  size_t rest = breaks.size;
  for (size_t i = 0; i < shown; ++i) {
    const CauseGroup& group = breaks.groups[i];
    table.rows.push_back({Concat(group.size()), WhatItBreaks(HarmOf(group.first())),
                          Concat(group.Title(), PriorWarning(group),
                                 report.passes ? "" : WhyItPasses(group.first().standing))});
    rest -= group.size();
  }
  if (rest == 0) return table;
  Harm worst = Harm::kNone;
  for (size_t i = shown; i < breaks.groups.size(); ++i)
    worst = std::min(worst, HarmOf(breaks.groups[i].first()));
  table.rows.push_back({Concat(rest), WhatItBreaks(worst),
                        Concat(breaks.groups.size() - shown, " more causes, listed below")});
  return table;
}

Table ClientTable(const Section& breaks, const Report& report) {
  Table table{.header = {"uses", "client", "hit by"}};
  if (report.clients.size() < 2) return table;
  absl::flat_hash_map<std::string_view, std::vector<std::pair<const CauseGroup*, size_t>>> hits;
  for (const CauseGroup& group : breaks.groups) {
    for (const ReportedFinding* reported : group.Members()) {
      for (const ClientUse& use : reported->used_by) {
        auto& causes = hits[use.client];
        if (causes.empty() || causes.back().first != &group) causes.emplace_back(&group, 0);
        ++causes.back().second;
      }
    }
  }
  for (const std::string& client : report.clients) {
    if (hits[client].empty()) table.rows.push_back({"0", client, "nothing"});
    for (const auto& [group, uses] : hits[client])
      table.rows.push_back({Concat(uses), client, group->Title()});
  }
  return table;
}

std::string CauseHeading(const CauseGroup& group) {
  return Concat(group.size() == 1 ? "Cause: " : Concat(group.size(), " findings with one cause: "),
                group.Title());
}

std::span<const FindingRefs> ShownSets(const CauseGroup& group, const Report& report) {
  constexpr size_t kMostSets = 5;
  const bool shows_all =
      ShowsAll(report) || group.cause.empty() || group.sets.size() <= kMostSets + 1;
  return std::span(group.sets).first(shows_all ? group.sets.size() : kMostSets);
}

size_t UnshownCount(const CauseGroup& group, const Report& report) {
  size_t count = group.size();
  for (const FindingRefs& set : ShownSets(group, report)) count -= set.size();
  return count;
}

size_t ExampleCount(const CauseGroup& group, const FindingRefs& set, const Report& report) {
  constexpr size_t kSmallSet = 4;
  if (ShowsAll(report) || set.size() <= kSmallSet) return set.size();
  return group.sets.size() == 1 ? 3 : 1;
}

}  // namespace compat
