#include "libraries.h"

#include <algorithm>
#include <span>
#include <utility>

#include "checker/gate/gate.h"
#include "classpath/library/compiled_module.h"
#include "classpath/loaded_input.h"
#include "findings/compare.h"
#include "report/api_listing.h"
#include "report/formats/render.h"

namespace compat::fuzz {
namespace {

class UnitModule final : public classpath::Module {
 public:
  explicit UnitModule(Unit unit) : unit_(std::move(unit)) {
    for (const ClassDef& cls : unit_.classes) contents_.classes.push_back(&cls);
  }

  const Contents& contents() const override { return contents_; }
  SourceLocation Locate(const ClassDef&, const Declaration&) const override { return {}; }
  std::string DocComment(const ClassDef&, const Declaration&) const override { return {}; }

 private:
  Unit unit_;
  Contents contents_;
};

class MemoryArchive final : public classpath::Archive {
 public:
  explicit MemoryArchive(std::vector<JarEntry> entries) : entries_(std::move(entries)) {
    std::ranges::sort(entries_, {}, &JarEntry::name);
    entries_.erase(std::ranges::unique(entries_, {}, &JarEntry::name).begin(), entries_.end());
    for (const JarEntry& entry : entries_) names_.emplace_back(entry.name);
  }

  std::span<const std::string_view> names() const override { return names_; }
  std::string Read(size_t index) const override { return entries_[index].bytes; }

 private:
  std::vector<JarEntry> entries_;
  std::vector<std::string_view> names_;
};

std::vector<std::string> ScalaLibrary() {
  const std::vector<corpus::Jar>& jars = corpus::FixtureJars();
  return jars.at(std::ranges::find(jars, "3.3", &corpus::Jar::scala) - jars.begin()).dependencies;
}

}  // namespace

std::vector<JarEntry> EntriesOf(const corpus::Jar& jar, std::string_view suffix) {
  return ReadJarEntries(jar.path, suffix);
}

ModulePointer ModuleOfUnit(Unit unit) { return std::make_shared<UnitModule>(std::move(unit)); }

ModulePointer ModuleOfEntries(std::vector<JarEntry> entries) {
  classpath::ParsedArchive parsed{"fuzzed.jar",
                                  std::make_shared<MemoryArchive>(std::move(entries))};
  classpath::ParseTogether({&parsed, 1});
  return std::make_shared<classpath::CompiledModule>(std::move(parsed));
}

std::unique_ptr<ReleaseInput> WithDependencies(ModulePointer module) {
  static const auto pool = std::make_shared<classpath::DependencyPool>(classpath::FindJdk(""));
  static const classpath::ExplicitClasspath scala_library{ScalaLibrary()};
  std::vector<classpath::InputModule> modules = {
      {.label = "fuzzed.jar", .module = std::move(module)}};
  return std::make_unique<classpath::LoadedInput>(std::move(modules), scala_library, pool);
}

void ListApi(const Universe& library) {
  RenderApi(library, {.docs = true, .all = true, .hashes = true});
}

void CompareAndReport(const Universe& before, const Universe& after) {
  Comparison comparison = Compare(ReleasePair(before, after, {}), {.list_additions = true});
  ComparedPair pair{.checked = kEveryLevel, .additions = std::move(comparison.additions)};
  for (Finding& finding : comparison.findings) pair.findings.push_back({std::move(finding)});
  const Report report = Judge({std::move(pair)}, {}, {}, Today()).report;
  for (const auto& [name, format] : kFormatNames) Render(report, format);
}

}  // namespace compat::fuzz
