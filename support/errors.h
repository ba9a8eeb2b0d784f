#pragma once

#include <concepts>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

#include "support/text.h"

namespace compat {

// The one kind of error: damaged input, a mistake in a user's file, a file that cannot be written.
// Unless something catches it, it ends the run with exit status 2.
class CannotCheck : public std::runtime_error {
 public:
  explicit CannotCheck(const std::string& cause, std::string_view offending_line = {})
      : std::runtime_error(cause), offending_line_(offending_line) {}

  // From a user's file, if the fault is in one.
  const std::string& offending_line() const { return offending_line_; }

 private:
  std::string offending_line_;
};

template <typename... Pieces>
[[noreturn, gnu::noinline, gnu::cold]] void Refuse(const Pieces&... cause) {
  throw CannotCheck(Concat(cause...));
}

// Runs `step`, and puts `place`, a file or an entry of one, in front of any error's message.
template <std::invocable Step>
decltype(auto) Within(std::string_view place, Step step) {
  try {
    return step();
  } catch (const CannotCheck& fault) {
    Refuse(place, ": ", fault.what());
  }
}

// Nothing in place of an error. Only for steps on which no verdict rests.
template <std::invocable Step>
std::optional<std::invoke_result_t<Step>> Attempt(Step step) {
  try {
    return step();
  } catch (const CannotCheck&) {
    return std::nullopt;
  }
}

}  // namespace compat
