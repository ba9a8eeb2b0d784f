// The throughput of each reader on a published jar, on one thread. Names and types are interned for
// the life of the process, so every pass but the first finds them there already.

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "benchmark/benchmark.h"
#include "classpath/jar_entries.h"
#include "corpus/corpus.h"
#include "jvm/class_reader.h"
#include "scala2/pickle_reader.h"
#include "tasty/tasty_reader.h"

namespace compat {
namespace {

constexpr std::string_view kScala3Jar = "org.typelevel:cats-core_3:2.13.0";
constexpr std::string_view kScala2Jar = "org.typelevel:cats-core_2.13:2.13.0";
constexpr std::string_view kJavaJar = "com.google.guava:guava:33.8.0-jre";

std::vector<std::string> Entries(std::string_view jar, std::string_view suffix) {
  std::vector<std::string> contents;
  for (JarEntry& entry : ReadJarEntries(corpus::FindJar(jar).path, suffix)) {
    contents.push_back(std::move(entry.bytes));
  }
  return contents;
}

void ReportThroughput(benchmark::State& state, const std::vector<std::string>& inputs) {
  int64_t bytes = 0;
  for (const std::string& input : inputs) bytes += static_cast<int64_t>(input.size());
  state.SetBytesProcessed(state.iterations() * bytes);
}

void ReadEach(benchmark::State& state, const std::vector<std::string>& inputs, auto read) {
  for ([[maybe_unused]] auto pass : state) {
    for (const std::string& input : inputs) benchmark::DoNotOptimize(read(input));
  }
  ReportThroughput(state, inputs);
}

void Inflate(benchmark::State& state) {
  std::vector<std::string> entries;
  for ([[maybe_unused]] auto pass : state) entries = Entries(kScala3Jar, "");
  ReportThroughput(state, entries);
}

void ReadTasty(benchmark::State& state) {
  ReadEach(state, Entries(kScala3Jar, ".tasty"),
           [](std::string_view bytes) { return tasty::ReadUnit(bytes); });
}

void ReadTastyPositions(benchmark::State& state) {
  ReadEach(state, Entries(kScala3Jar, ".tasty"), tasty::ReadSourceMap);
}

void ReadPickles(benchmark::State& state) {
  std::vector<std::string> signatures;
  for (const std::string& bytes : Entries(kScala2Jar, ".class")) {
    std::string signature = jvm::ReadClassFile(bytes).scala_signature;
    if (!signature.empty()) signatures.push_back(std::move(signature));
  }
  ReadEach(state, signatures, [](std::string_view bytes) { return scala2::ReadUnit(bytes); });
}

void ReadClassFiles(benchmark::State& state) {
  ReadEach(state, Entries(kScala3Jar, ".class"),
           [](std::string_view bytes) { return jvm::ReadClassFile(bytes); });
}

void ReadJavaDeclarations(benchmark::State& state) {
  ReadEach(state, Entries(kJavaJar, ".class"), jvm::ReadJavaUnit);
}

BENCHMARK(Inflate)->Unit(benchmark::kMillisecond);
BENCHMARK(ReadTasty)->Unit(benchmark::kMillisecond);
BENCHMARK(ReadTastyPositions)->Unit(benchmark::kMillisecond);
BENCHMARK(ReadPickles)->Unit(benchmark::kMillisecond);
BENCHMARK(ReadClassFiles)->Unit(benchmark::kMillisecond);
BENCHMARK(ReadJavaDeclarations)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace compat
