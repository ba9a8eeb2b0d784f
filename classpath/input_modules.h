#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "classpath/library/module.h"
#include "classpath/library/provenance.h"
#include "classpath/release_input.h"

namespace compat::classpath {

// One module of one input.
struct InputModule {
  std::string label;  // Its file name or its coordinates.
  Provenance provenance;
  std::shared_ptr<const Module> module;
  std::vector<std::string> downloaded_dependencies;
  std::string warning;
  size_t file_id = 0;  // Equal for the same file and for exact copies.

  // As in InputFacts.
  std::string unloadable;
  bool is_installed_locally = false;
  bool is_guess = false;
};

// For each input its modules, in the order given: found or downloaded, opened and parsed.
std::vector<std::vector<InputModule>> OpenInputModules(std::span<const InputSpec> inputs,
                                                       const LoadOptions& options,
                                                       unsigned java_release);

}  // namespace compat::classpath
