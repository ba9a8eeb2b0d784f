#pragma once

#include "report/formats/terminal.h"
#include "report/report.h"
#include "report/sections.h"

namespace compat {

// Each set of like findings with one explanation, a few examples, and the names of the rest.
void PutFindings(TerminalText& out, const Section& section, const Report& report);

}  // namespace compat
