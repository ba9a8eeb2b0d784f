#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "support/text.h"

namespace compat {

// How much of a user's text a message repeats.
inline constexpr size_t kLongestQuoted = 200;

// Ends the run with exit status 2.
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
[[noreturn]] void Refuse(const Pieces&... cause) {
  throw CannotCheck(Concat(cause...));
}

inline void OrRefuse(const absl::Status& status) {
  if (!status.ok()) Refuse(std::string(status.message()));
}

template <typename Value>
Value OrRefuse(absl::StatusOr<Value> result) {
  OrRefuse(result.status());
  return *std::move(result);
}

// `'text'`, cut short if it is long.
std::string InQuotes(std::string_view text);

// The fewest edits away from `name`; the first among equals. Requires a candidate.
std::string_view NearestName(std::string_view name,
                             const std::vector<std::string_view>& candidates);

// `unknown key 'symbl'; did you mean 'symbol'?`, and all the valid names if they are few.
std::string UnknownName(std::string_view what, std::string_view name,
                        const std::vector<std::string_view>& valid);

}  // namespace compat
