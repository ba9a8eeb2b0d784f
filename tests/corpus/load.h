#pragma once

#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "classpath/release_input.h"
#include "corpus/corpus.h"

namespace compat::corpus {

// A jar of the corpus, with its dependencies and the JDK behind it. Throws if it cannot be read.
inline std::unique_ptr<ReleaseInput> Load(std::string_view name) {
  const Jar& jar = FindJar(name);
  const std::vector<InputSpec> specs = {{{jar.path}, jar.dependencies}};
  return std::move(LoadInputs(specs, {.offline = true}).front());
}

}  // namespace compat::corpus
