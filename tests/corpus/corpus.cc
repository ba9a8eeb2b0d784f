#include "corpus/corpus.h"

#include <cstdlib>
#include <fstream>
#include <stdexcept>

#include "absl/strings/str_split.h"
#include "support/text.h"

namespace compat::corpus {
namespace {

// Each line holds a name, a Scala version, and a classpath that starts with the jar.
std::vector<Jar> ReadIndex(std::string_view file) {
  const char* folder = std::getenv("COMPAT_CHECK_CORPUS");
  const std::string path = Concat(folder != nullptr ? folder : "build/corpus", '/', file);
  std::ifstream index(path);
  if (!index) throw std::runtime_error(Concat(path, " is missing: run scripts/test"));

  std::vector<Jar> jars;
  for (std::string line; std::getline(index, line);) {
    const std::vector<std::string> columns = absl::StrSplit(line, '\t');
    const std::vector<std::string> paths = absl::StrSplit(columns.at(2), ':');
    jars.push_back({columns[0], columns[1], paths[0], {paths.begin() + 1, paths.end()}});
  }
  return jars;
}

}  // namespace

const std::vector<Jar>& PublishedJars() {
  static const std::vector<Jar> jars = ReadIndex("published.tsv");
  return jars;
}

const std::vector<Jar>& FixtureJars() {
  static const std::vector<Jar> jars = ReadIndex("fixtures.tsv");
  return jars;
}

const std::vector<Jar>& ExtractionJars() {
  static const std::vector<Jar> jars = ReadIndex("extractions.tsv");
  return jars;
}

const Jar& FindJar(std::string_view name) {
  for (const Jar& jar : Contains(name, ":") ? PublishedJars() : FixtureJars()) {
    if (jar.name == name) return jar;
  }
  throw std::runtime_error(Concat("the corpus has no ", name));
}

}  // namespace compat::corpus
