#pragma once

#include "checker/options/options.h"
#include "report/report.h"

namespace compat {

// Writes the report to each --report file, and then to standard output.
void Publish(Report& report, const Options& options);

}  // namespace compat
