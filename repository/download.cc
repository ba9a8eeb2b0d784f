#include "repository/download.h"

#include <cstdio>
#include <filesystem>
#include <optional>
#include <string_view>

#include "repository/cache_locations.h"
#include "repository/subprocess.h"
#include "support/environment.h"
#include "support/limits.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

std::vector<std::string> MavenCommand(Coordinates coordinates) {
  if (coordinates.version == kLatestRelease) coordinates.version = "RELEASE";
  std::vector<std::string> command = {"mvn",
                                      "--batch-mode",
                                      "--quiet",
                                      "--update-snapshots",
                                      "dependency:get",
                                      "-Dartifact=" + coordinates.ToString()};
  // The JVM does not go by HOME, so it is told where we will look.
  if (const std::filesystem::path repository = MavenRepositoryLocation(); !repository.empty()) {
    command.push_back("-Dmaven.repo.local=" + absolute(repository).string());
  }
  return command;
}

// The first line that reports an error, or else the last of all.
std::string_view TellingLine(std::string_view output) {
  constexpr size_t kMaxShownBytes = 400;
  std::string_view telling;
  for (const std::string_view line : Split(Trim(output), '\n')) {
    telling = Trim(line);
    if (Contains(line, "ERROR") || Contains(line, "Error")) break;
  }
  return telling.substr(0, kMaxShownBytes);
}

std::vector<std::string> JarsNamedIn(std::string_view output) {
  std::vector<std::string> jars;
  for (const std::string_view line : Split(output, '\n')) {
    if (line.starts_with('/') && line.ends_with(".jar")) jars.emplace_back(line);
  }
  return jars;
}

}  // namespace

Download DownloadRelease(const Coordinates& coordinates, bool show_progress) {
  std::vector<std::string> failures;
  for (std::vector<std::string> command :
       {std::vector<std::string>{"cs", "fetch", coordinates.ToString()},
        MavenCommand(coordinates)}) {
    const std::string tool = command.front();
    const std::optional<std::filesystem::path> program = FindProgram(tool);
    if (!program) continue;
    command.front() = absolute(*program);
    if (show_progress) {
      std::fputs(Concat("Downloading ", coordinates.ToString(), " with ", tool, "...\n").c_str(),
                 stderr);
    }
    const ProgramResult result = RunProgram(command, std::chrono::seconds(kMaxDownloadSeconds));
    if (result.failure.empty()) return {.jars = JarsNamedIn(result.output)};
    const std::string_view line = TellingLine(result.output);
    failures.push_back(Concat(tool, ' ', result.failure, line.empty() ? "" : ": ", line));
  }
  if (failures.empty()) return {.failure = "neither cs nor mvn is on the PATH to download it"};
  return {.failure = Join(failures, "; ")};
}

}  // namespace compat::classpath
