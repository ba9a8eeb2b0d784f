#pragma once

#include <cstddef>
#include <string>
#include <utility>

#include "report/report.h"
#include "support/text.h"

namespace compat {

inline constexpr Rule kSampleBreak{
    .id = "missing-member",
    .levels = kEveryLevel,
    .summary = "A member is gone.",
    .effect = "Callers fail.",
    .remedy = "Keep it.",
    .example = {.before = "\n    class A:\n      def f = 1\n  ",
                .after = "class A",
                .client = "A().f"},
};

inline constexpr Rule kSampleHazard{
    .id = "newly-deprecated",
    .severity = Severity::kHazard,
    .summary = "It is now @deprecated.",
    .effect = "Callers get a warning.",
    .remedy = "Say so.",
};

inline ReportedFinding SampleFinding(const std::string& name, const Rule& rule = kSampleBreak) {
  return {.finding = {
              .rule = &rule,
              .levels = rule.levels & Levels{Level::kBinary, Level::kTasty},
              .symbol = "acme.Parser." + name,
              .owner = "acme.Parser",
              .package = "acme",
              .message = name + " changed",
              .old_declaration = Concat("def ", name, "(text: String): Tree"),
              .new_declaration = Concat("def ", name, "(text: String, strict: Boolean): Tree"),
              .signature = "(String)",
              .location = {"src/Parser.scala", 12},
              .outline = {.public_name = {"acme", "Parser." + name}},
          }};
}

// With that many breaks and hazards.
inline Report SampleReport(size_t breaks = 1, size_t hazards = 0) {
  Report report{
      .tool_version = "1.2.3",
      .old_releases = {{"old.jar", "1.0.0"}},
      .new_releases = {{"new.jar", "1.1.0"}},
      .checked = kEveryLevel,
      .class_count = 214,
      .required_bump = breaks > 0 ? Bump::kMajor : Bump::kPatch,
      .passes = breaks == 0,
  };
  for (size_t i = 0; i < breaks; ++i) report.breaks.push_back(SampleFinding(Concat("parse", i)));
  for (size_t i = 0; i < hazards; ++i) {
    report.hazards.push_back(SampleFinding(Concat("old", i), kSampleHazard));
    report.hazards.back().standing = Standing::kWarning;
  }
  return report;
}

// With `text` in every field that a jar or a user can fill.
inline Report ReportFullOf(const std::string& text) {
  ReportedFinding reported = {
      .finding = {.rule = &kSampleBreak,
                  .levels = kEveryLevel,
                  .symbol = text,
                  .owner = text,
                  .package = text,
                  .message = text,
                  .old_declaration = text,
                  .new_declaration = text + '2',
                  .signature = text,
                  .notes = {text},
                  .doubts = {{text}},
                  .location = {text, 1}},
      .module = text,
      .baselines = {text},
      .exemption = text,
      .used_by = {{text, text, text, {text, 1}}},
      .dependency_change = text,
      .aliases = {{MimaProblem::kMissingClass, text}},
  };
  Report report = SampleReport();
  report.old_releases = report.new_releases = {{text, text}};
  report.unchecked = {{Level::kTasty, text}};
  report.breaks = {reported};
  report.exempted = {{reported, text, text}};
  report.clients = {text, text + '2'};
  reported.standing = Standing::kWarning;
  report.unlikely = report.unaffected = {reported};
  reported.finding.rule = &kSampleHazard;
  report.hazards = {std::move(reported)};
  report.expired = report.unused = {{text, text, text, text, 1}};
  report.additions = {{text, text}};
  report.versions = {{text, text, text, false, text, text}};
  report.notices = report.missing_classes = {text};
  report.show_additions = report.fail_on_unused = true;
  return report;
}

}  // namespace compat
