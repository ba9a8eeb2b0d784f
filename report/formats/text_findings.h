#pragma once

#include <span>

#include "report/formats/terminal.h"
#include "report/report.h"

namespace compat {

// Lists every finding under its owner, and leaves out only what would be read once and then
// skipped: a rule's advice after its first finding, the declarations in a long run of like changes,
// and the unchanged middle of a long declaration.
void PutFindings(TerminalText& out, std::span<const ReportedFinding> findings);

}  // namespace compat
