#pragma once

#include <memory>
#include <string>
#include <vector>

#include "classpath/release_input.h"

namespace compat::classpath {

// An input whose files are to be opened again, for their code.
struct LocatedInput {
  std::unique_ptr<ReleaseInput> input;
  std::vector<std::string> paths;  // Of its modules.
  unsigned java_release = 0;
};

LocatedInput LocateInput(const InputSpec& spec, const LoadOptions& options);

}  // namespace compat::classpath
