#include "classpath/release_input.h"

#include <iterator>
#include <optional>
#include <utility>

#include "classpath/dependencies/dependency_pool.h"
#include "classpath/dependencies/explicit_classpath.h"
#include "classpath/dependencies/jdk.h"
#include "classpath/input_modules.h"
#include "classpath/loaded_input.h"
#include "support/short_cuts.h"

namespace compat {

std::vector<std::unique_ptr<ReleaseInput>> LoadInputs(std::span<const InputSpec> inputs,
                                                      const LoadOptions& options) {
  const std::optional<classpath::Jdk> jdk = classpath::FindJdk(options.java_home);
  auto pool = std::make_shared<classpath::DependencyPool>(jdk);
  auto modules = classpath::OpenInputModules(inputs, options, pool->java_release());
  std::vector<std::unique_ptr<classpath::LoadedInput>> loaded;
  loaded.reserve(inputs.size());
  for (size_t i = 0; i < inputs.size(); ++i) {
    if (!ShortCutsAllowed()) pool = std::make_shared<classpath::DependencyPool>(jdk);
    loaded.push_back(std::make_unique<classpath::LoadedInput>(
        std::move(modules[i]), classpath::ExpandClasspath(inputs[i].classpath), pool));
  }
  for (size_t i = 0; i < inputs.size(); ++i) {
    for (const size_t earlier : inputs[i].predecessors)
      loaded[i]->AddPredecessor(*loaded.at(earlier));
  }
  return {std::make_move_iterator(loaded.begin()), std::make_move_iterator(loaded.end())};
}

}  // namespace compat
