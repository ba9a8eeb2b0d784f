#include "repository/subprocess.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <vector>

#include "support/limits.h"
#include "support/text.h"

// macOS declares it in no header.
extern char** environ;  // NOLINT(readability-redundant-declaration)

namespace compat::classpath {
namespace {

// An error number, or 0.
int Spawn(std::span<const std::string> arguments, int output, pid_t& child) {
  std::vector<std::string> copies(arguments.begin(), arguments.end());
  std::vector<char*> argv;
  argv.reserve(copies.size() + 1);
  for (std::string& argument : copies) argv.push_back(argument.data());
  argv.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  posix_spawn_file_actions_addchdir_np(&actions, "/");
  const int error = posix_spawn(&child, argv[0], &actions, nullptr, argv.data(), environ);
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

ProgramResult RunProgram(std::span<const std::string> arguments, std::chrono::seconds time_limit) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) return NotStarted(errno);
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  const auto [read_end, write_end] = ends;

  pid_t child = 0;
  const int error = Spawn(arguments, write_end, child);
  close(write_end);
  ProgramResult result;
  const bool in_time = error == 0 && CollectOutput(read_end, time_limit, result.output);
  close(read_end);
  if (error != 0) return NotStarted(error);

  if (!in_time) kill(child, SIGKILL);
  result.failure = AwaitFailure(child);
  if (!in_time) result.failure = Concat("did not finish in ", time_limit.count(), " seconds");
  return result;
}

}  // namespace compat::classpath
