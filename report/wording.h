#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "report/report.h"

// The sentences that all formats share. They are plain text, which each format escapes.

namespace compat {

// `1 class`, `2 classes`
std::string Counted(size_t count, std::string_view one, std::string_view many);

// With each run of white space as one space.
std::string OneLine(std::string_view text);

std::vector<std::string_view> LevelNames(Levels levels);

// `acme-1.0.jar -> acme-1.1.jar`
std::string ComparedReleases(const Report& report);
// `Compatible`, `Not compatible`, or why the gate says otherwise.
std::string_view Verdict(const Report& report);
// `1 breaking change, 0 hazards, 2 exempted, in 214 classes.`
std::string Tally(const Report& report);
// Levels, additions and the bump; then each version's verdict, each notice, and what was missing.
std::vector<std::string> SummarySentences(const Report& report);

std::string VersionSentence(const VersionVerdict& verdict);
std::string ExpirySentence(const IdleExemption& exemption);
std::string UnusedSentence(const IdleExemption& exemption);
// Both of these, each after its file and line; the second only if it fails the gate.
std::vector<std::string> IdleExemptionSentences(const Report& report);

// Whether two findings go under one heading.
bool SameHeading(const ReportedFinding& a, const ReportedFinding& b);
// What the heading says after the owner's name: the module and the direction. Mostly empty.
std::string HeadingContext(const ReportedFinding& reported);

// The finding in one line that stands alone: `acme.Parser.parse has a new parameter`
std::string Statement(const ReportedFinding& reported);

// `Parser.scala:12`; empty if unknown.
std::string Place(const SourceLocation& location);

struct DeclarationLine {
  char sign;  // `-` for the old one, `+` for the new one, a space if they read alike.
  std::string_view text;
  std::string_view other;  // What to hold it against: itself, if it stands alone.
};
std::vector<DeclarationLine> DeclarationLines(const Finding& finding);

// Its notes, why it is unconfirmed, and the releases that it breaks.
std::vector<std::string> DetailSentences(const ReportedFinding& reported);
// The rule's effect and remedy.
std::string Advice(const Rule& rule);

}  // namespace compat
