#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checker/text/user_file.h"

namespace compat {

// As much of Scala's lexical syntax as it takes to find calls with literal arguments.
struct ScalaToken {
  enum class Kind : uint8_t {
    kWord,
    kString,
    kOther,  // One character, or a string with a splice in it.
  };
  Kind kind;
  std::string text;  // Of a string, its value.
  uint32_t line;
};

struct ScalaComment {
  std::string text;
  uint32_t line;
  bool follows_code;  // On its line.
};

struct ScalaTokens {
  std::vector<ScalaToken> tokens;
  std::vector<ScalaComment> comments;  // Those that start with `//`.
};

// Takes any text: what is left open ends with its line or with the file.
ScalaTokens TokenizeScala(const UserFile& file);

}  // namespace compat
