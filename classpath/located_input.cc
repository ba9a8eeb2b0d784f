#include "classpath/located_input.h"

#include <utility>

#include "classpath/dependencies/dependency_pool.h"
#include "classpath/dependencies/explicit_classpath.h"
#include "classpath/dependencies/jdk.h"
#include "classpath/input_modules.h"
#include "classpath/loaded_input.h"
#include "support/files.h"

namespace compat::classpath {

LocatedInput LocateInput(const InputSpec& spec, const LoadOptions& options) {
  const auto pool = std::make_shared<DependencyPool>(FindJdk(options.java_home));
  LocatedInput located{.java_release = pool->java_release()};
  std::vector<InputModule> modules =
      std::move(OpenInputModules({&spec, 1}, options, located.java_release).front());
  for (size_t i = 0; i < modules.size(); ++i) {
    const std::string& typed = spec.modules[i];
    located.paths.push_back(PathExists(typed) ? typed : modules[i].provenance.path.string());
  }
  located.input =
      std::make_unique<LoadedInput>(std::move(modules), ExpandClasspath(spec.classpath), pool);
  return located;
}

}  // namespace compat::classpath
