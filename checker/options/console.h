#pragma once

#include <chrono>
#include <string_view>

#include "checker/options/options.h"
#include "report/formats/render.h"

// The two streams. Whatever goes to standard error is made safe for a terminal here.

namespace compat {

// To standard output: all of it, or the run is refused.
void PrintOutput(std::string_view bytes);

void PrintNote(std::string_view message);
void PrintWarning(std::string_view message);
void PrintError(std::string_view message, std::string_view offending_line = {});

Color ColorOfOutput(ColorChoice choice);

// Prints how long each pass took, on request.
class PassTimer {
 public:
  using Clock = std::chrono::steady_clock;

  PassTimer(bool enabled, Clock::time_point start) : enabled_(enabled), start_(start) {}

  // Ends the pass that began when the one before it ended.
  void Finished(std::string_view pass);

 private:
  bool enabled_;
  Clock::time_point start_;
};

}  // namespace compat
