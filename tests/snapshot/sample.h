#pragma once

#include "snapshot/snapshot.h"

namespace compat::snapshot {

// A library with every node, kind and flag of format 1. format-1/every-record.snapshot holds it, so
// neither may change.
Library SampleLibrary();

}  // namespace compat::snapshot
