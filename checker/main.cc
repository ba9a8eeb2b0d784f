#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <exception>
#include <new>
#include <string>
#include <utility>
#include <vector>

#include "checker/cli/command_line.h"
#include "checker/cli/manual.h"
#include "checker/comparisons.h"
#include "checker/console.h"
#include "checker/errors.h"
#include "checker/releases.h"
#include "checker/side_commands.h"
#include "support/parallel.h"

namespace compat {
namespace {

enum class ExitStatus : uint8_t { kCompatible = 0, kBreaking = 1, kCannotCheck = 2 };

// Nothing is left buffered, and the system frees the model faster than its destructors would.
[[noreturn]] void Exit(ExitStatus status) { std::_Exit(static_cast<int>(status)); }

[[noreturn]] void Check(Options options) {
  PassTimer timer(options.timings);
  if (options.new_release.empty() || options.old_release.empty()) Refuse("give OLD and NEW");
  options.modules = {options};
  const std::vector<LoadedModule> modules = LoadModules(options);
  timer.Finished("load");
  ComparedPair pair = std::move(CompareModules(modules, options).front());
  PrintDependencies(modules, options);
  timer.Finished("compare");
  Report report{.tool_version = std::string(ToolVersion()),
                .old_releases = {pair.old_release},
                .new_releases = {pair.new_release},
                .checked = pair.checked,
                .unchecked = pair.unchecked,
                .class_count = pair.class_count,
                .addition_count = pair.addition_count,
                .additions = pair.additions,
                .show_additions = options.show_additions,
                .notices = pair.notices};
  for (ReportedFinding& found : pair.findings) {
    (found.finding.IsHazard() ? report.hazards : report.breaks).push_back(std::move(found));
  }
  report.passes = report.breaks.empty();
  PrintOutput(Render(report, options.format, ColorOfOutput(options.color)));
  timer.Finished("report");
  Exit(report.passes ? ExitStatus::kCompatible : ExitStatus::kBreaking);
}

void Run(std::vector<std::string> arguments) {
  const CommandLine line = ParseCommandLine(std::move(arguments));
  const Options options = ApplySettings(line.settings, line.command);
  if (options.help) return PrintOutput(HelpText());
  if (options.version) return PrintOutput(Concat("compat-check ", ToolVersion(), '\n'));
  SetJobCount(options.jobs);
  if (line.command == Command::kCheck) Check(options);
  RunSideCommand(line, options);
}

}  // namespace
}  // namespace compat

int main(int argc, char** argv) {
  // A closed pipe or a cap on file size is then an error like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    compat::RunOnDeepStack([&] { compat::Run({argv + 1, argv + argc}); });
    compat::Exit(compat::ExitStatus::kCompatible);
  } catch (const compat::CannotCheck& fault) {
    compat::PrintError(fault.what(), fault.offending_line());
  } catch (const std::bad_alloc&) {
    compat::PrintError("out of memory");
  } catch (const std::exception& fault) {
    compat::PrintError(fault.what());
  } catch (...) {
    compat::PrintError("an unknown exception ended the run");
  }
  compat::Exit(compat::ExitStatus::kCannotCheck);
}
