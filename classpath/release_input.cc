#include "classpath/release_input.h"

#include <filesystem>
#include <map>
#include <utility>

#include "classpath/dependencies/explicit_classpath.h"
#include "classpath/faults.h"
#include "classpath/files/class_directory.h"
#include "classpath/files/jar.h"
#include "classpath/library/compiled_module.h"
#include "classpath/loaded_input.h"

namespace compat {
namespace classpath {
namespace {

std::shared_ptr<const Archive> OpenArchive(const std::string& path, unsigned java_release) {
  if (IsDirectory(path)) return std::make_shared<ClassDirectory>(path);
  auto jar = std::make_shared<Jar>(FileBytes::Map(path), java_release);
  jar->CheckInflatedSize();
  return jar;
}

std::vector<std::unique_ptr<ReleaseInput>> LoadAll(std::span<const InputSpec> specs,
                                                   const LoadOptions& options) {
  const auto pool = std::make_shared<DependencyPool>(FindJdk(options.java_home));
  std::map<std::string, std::shared_ptr<const Module>> modules;
  std::vector<ParsedArchive> archives;
  for (const InputSpec& spec : specs) {
    for (const std::string& path : spec.modules) {
      if (!modules.try_emplace(path).second) continue;
      archives.push_back(
          {path, Naming(path, [&] { return OpenArchive(path, pool->java_release()); })});
    }
  }
  ParseTogether(archives);
  for (ParsedArchive& parsed : archives) {
    const std::string path = parsed.path;
    modules[path] =
        Naming(path, [&] { return std::make_shared<CompiledModule>(std::move(parsed)); });
  }
  std::vector<std::unique_ptr<ReleaseInput>> inputs;
  for (const InputSpec& spec : specs) {
    std::vector<std::shared_ptr<const Module>> own;
    for (const std::string& path : spec.modules) own.push_back(modules[path]);
    if (own.empty()) Malformed("no input was given");
    InputFacts facts = own.front()->contents().facts;
    facts.label = std::filesystem::path(spec.modules.front()).filename();
    auto search_path = std::make_unique<SearchPath>(pool, ExpandClasspath(spec.classpath).paths,
                                                    [] { return Discovery{}; });
    inputs.push_back(std::make_unique<LoadedInput>(Library(std::move(own)), std::move(search_path),
                                                   std::move(facts)));
  }
  return inputs;
}

}  // namespace
}  // namespace classpath

absl::StatusOr<std::vector<std::unique_ptr<ReleaseInput>>> LoadInputs(
    std::span<const InputSpec> inputs, const LoadOptions& options) {
  return Parse([&] { return classpath::LoadAll(inputs, options); });
}

}  // namespace compat
