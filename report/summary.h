#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "report/report.h"

// What all formats say of the run as a whole. It is plain text, which each format escapes.

namespace compat {

// `acme-1.0.jar -> acme-1.1.jar`
std::string ComparedReleases(const Report& report);
// `Compatible`, `Not compatible`, or why the gate says otherwise.
std::string_view Verdict(const Report& report);
// `Compiled code keeps working. 44 changes can break recompilation.`
std::string Answer(const Report& report);
// `1 breaking change, 0 hazards, 2 exempted, in 214 classes.`
std::string Tally(const Report& report);
// `To accept it: --write-exemptions compat-check.yml`; empty unless that would help.
std::string HowToAccept(const Report& report);
// The bump and each version's verdict; then the levels, each notice, and what was missing.
std::vector<std::string> SummarySentences(const Report& report);

std::string VersionSentence(const VersionVerdict& verdict);
std::string ExpirySentence(const IdleExemption& exemption);
std::string UnusedSentence(const IdleExemption& exemption);
// Both of these, each after its file and line; the second only if it fails the gate.
std::vector<std::string> IdleExemptionSentences(const Report& report);

}  // namespace compat
