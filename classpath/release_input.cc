#include "classpath/release_input.h"

#include <utility>

#include "classpath/dependencies/dependency_pool.h"
#include "classpath/dependencies/explicit_classpath.h"
#include "classpath/dependencies/jdk.h"
#include "classpath/input_modules.h"
#include "classpath/loaded_input.h"
#include "support/byte_cursor.h"

namespace compat {

std::vector<std::unique_ptr<ReleaseInput>> LoadInputs(std::span<const InputSpec> inputs,
                                                      const LoadOptions& options) {
  const auto pool =
      std::make_shared<classpath::DependencyPool>(classpath::FindJdk(options.java_home));
  auto modules = classpath::LoadModules(inputs, options, pool->java_release());
  std::vector<std::unique_ptr<ReleaseInput>> loaded;
  loaded.reserve(inputs.size());
  for (size_t i = 0; i < inputs.size(); ++i) {
    loaded.push_back(std::make_unique<classpath::LoadedInput>(
        std::move(modules[i]), classpath::ExpandClasspath(inputs[i].classpath), pool));
  }
  return loaded;
}

}  // namespace compat
