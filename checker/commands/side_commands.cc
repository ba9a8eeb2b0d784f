#include "checker/commands/side_commands.h"

#include <string>
#include <utility>
#include <vector>

#include "checker/cli/completions.h"
#include "checker/cli/manual.h"
#include "checker/cli/option_values.h"
#include "checker/commands/why.h"
#include "checker/exemptions/filter_sources.h"
#include "checker/gate/comparisons.h"
#include "checker/gate/gate.h"
#include "checker/gate/library_scope.h"
#include "checker/inputs/mix_ups.h"
#include "checker/inputs/releases.h"
#include "checker/options/console.h"
#include "checker/text/choices.h"
#include "checker/text/unknown_names.h"
#include "checker/text/words.h"
#include "report/api_listing.h"
#include "report/changes.h"
#include "report/log_commands.h"
#include "report/rule_manual.h"
#include "support/files.h"

namespace compat {
namespace {

// What a package installs beside the binary.
constexpr Choices<std::string (*)(), 4> kGenerators = {{
    {"man", ManPage},
    {"bash", BashCompletion},
    {"zsh", ZshCompletion},
    {"fish", FishCompletion},
}};

std::string ListApi(const std::string& jar, const Options& options) {
  const ReleaseInput& library = LoadLibrary(jar, options);
  for (const std::string& notice : library.facts().notices) PrintWarning(notice);
  std::string listing = RenderApi(
      library, {.docs = options.list_docs, .all = options.list_all, .hashes = options.list_hashes});
  PrintDependencies(library, options);
  return listing;
}

std::string TellWhy(const std::string& jar, const std::string& symbol, const Options& options) {
  const ReleaseInput& library = LoadLibrary(jar, options);
  const std::vector<Explanation> found = ExplainSymbol(library, ExclusionsOf(options), symbol);
  PrintDependencies(library, options);
  if (found.empty()) {
    Refuse(library.facts().label, " declares nothing named ", InQuotes(symbol),
           "; `compat-check api --all` lists what it does");
  }
  return WithoutLogCommands(RenderWhy(found));
}

void SaveSnapshot(const std::string& jar, const Options& options) {
  if (options.output.empty()) Refuse("`snapshot` needs -o FILE");
  for (const std::string& artifact : ArtifactsValue({.value = jar})) {
    if (IsSameFile(artifact, options.output)) Refuse("-o: this would overwrite ", artifact);
  }
  const ReleaseInput& library = LoadLibrary(jar, options);
  ReplaceFile(options.output, library.MakeSnapshot());
  PrintDependencies(library, options);
}

std::string ListChanges(Options options) {
  options.show_additions = true;
  const std::vector<LoadedModule> modules = LoadModules(options);
  for (const std::string& warning : SuspectedMixUps(modules)) PrintWarning(warning);
  for (const std::string& warning : IdleExclusions(modules, options)) PrintWarning(warning);
  std::vector<ComparedPair> pairs = CompareModules(modules, options);
  PrintDependencies(modules, options);
  return RenderChanges(Judge(std::move(pairs), {}, options, Today()).report);
}

std::string ListRules(Format format) {
  switch (format) {
    case Format::kText: return RenderRuleList(AllRules());
    case Format::kJson: return RenderRulesJson(AllRules());
    case Format::kMarkdown: return RenderRuleReference(AllRules());
    default: Refuse("--format: the rules are listed as text, json or markdown");
  }
}

}  // namespace

void RunSideCommand(const CommandLine& line, const Options& options) {
  const std::vector<std::string>& operands = line.operands;
  switch (line.command) {
    case Command::kChanges: return PrintOutput(ListChanges(options));
    case Command::kApi: return PrintOutput(ListApi(operands[0], options));
    case Command::kWhy: return PrintOutput(TellWhy(operands[0], operands[1], options));
    case Command::kRules: return PrintOutput(ListRules(options.format));
    case Command::kExplain: return PrintOutput(RenderRuleExplanation(ParseRule(operands[0])));
    case Command::kImportFilters: return PrintOutput(ImportFilters(operands, options.reason));
    case Command::kGenerate: return PrintOutput(Choose("file", kGenerators, operands[0])());
    case Command::kSnapshot: return SaveSnapshot(operands[0], options);
    case Command::kCheck:
    case Command::kLinks: return;
  }
}

}  // namespace compat
