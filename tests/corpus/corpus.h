#pragma once

#include <string>
#include <string_view>
#include <vector>

// Real compiler output for the tests, as indexed by scripts/test.

namespace compat::corpus {

struct Jar {
  std::string name;   // `group:artifact:version`, or `members/parameter-renamed/old`
  std::string scala;  // `3.3`, `2.13`; empty for a published jar
  std::string path;
  std::vector<std::string> dependencies;
};

const std::vector<Jar>& PublishedJars();
const std::vector<Jar>& FixtureJars();
// For each Scala 3 compiler, its fixtures' TASTy beside its own list of their declarations.
const std::vector<Jar>& ExtractionJars();

// Throws if there is none.
const Jar& FindJar(std::string_view name);

}  // namespace compat::corpus
