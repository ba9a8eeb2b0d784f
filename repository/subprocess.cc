#include "repository/subprocess.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <vector>

#include "support/limits.h"
#include "support/text.h"
#include "support/text_pieces.h"

// macOS declares it in no header.
extern char** environ;  // NOLINT(readability-redundant-declaration)

namespace compat::repository {
namespace {

std::vector<std::string> EnvironmentWith(std::span<const std::string> settings) {
  std::vector<std::string> all(settings.begin(), settings.end());
  const auto name_of = [](std::string_view setting) { return SplitOnce(setting, '=').first; };
  for (char** own = environ; *own != nullptr; ++own) {
    if (std::ranges::count(settings, name_of(*own), name_of) == 0) all.emplace_back(*own);
  }
  return all;
}

std::vector<char*> NullTerminated(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

// An error number, or 0.
int Spawn(std::vector<std::string> arguments, std::vector<std::string> environment, int output,
          pid_t& child) {
  const std::vector<char*> argv = NullTerminated(arguments);
  const std::vector<char*> envp = NullTerminated(environment);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  posix_spawn_file_actions_addchdir_np(&actions, "/");
  const int error = posix_spawn(&child, argv[0], &actions, nullptr, argv.data(), envp.data());
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

// False if time ran out first.
bool CollectOutput(int pipe, std::chrono::seconds time_limit, std::string& output) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point deadline = Clock::now() + time_limit;
  std::array<char, 4096> chunk{};
  while (true) {
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    if (left <= 0) return false;
    pollfd readable{.fd = pipe, .events = POLLIN};
    if (poll(&readable, 1, static_cast<int>(left)) <= 0) continue;
    const ssize_t count = read(pipe, chunk.data(), chunk.size());
    if (count == 0) return true;
    if (count > 0 && output.size() < kMaxMetadataBytes) {
      output.append(chunk.data(), static_cast<size_t>(count));
    }
  }
}

std::string AwaitFailure(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (WIFSIGNALED(status)) return Concat("was ended by signal ", WTERMSIG(status));
  return WEXITSTATUS(status) == 0 ? "" : Concat("exited with status ", WEXITSTATUS(status));
}

ProgramResult NotStarted(int error) {
  return {.failure = Concat("could not be started: ", std::generic_category().message(error))};
}

}  // namespace

ProgramResult RunProgram(std::span<const std::string> arguments,
                         std::span<const std::string> settings, std::chrono::seconds time_limit) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) return NotStarted(errno);
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  const auto [read_end, write_end] = ends;

  pid_t child = 0;
  const int error =
      Spawn({arguments.begin(), arguments.end()}, EnvironmentWith(settings), write_end, child);
  close(write_end);
  ProgramResult result;
  const bool in_time = error == 0 && CollectOutput(read_end, time_limit, result.output);
  close(read_end);
  if (error != 0) return NotStarted(error);

  if (!in_time) kill(child, SIGKILL);
  result.failure = AwaitFailure(child);
  result.timed_out = !in_time;
  if (!in_time) result.failure = Concat("did not finish in ", time_limit.count(), " seconds");
  return result;
}

}  // namespace compat::repository
