#pragma once

#include <cstdint>
#include <string>

#include "apimodel/declaration.h"
#include "support/text.h"

namespace compat {

// Access as a client has it, from outside every qualifier.
enum class Visibility : uint8_t { kHidden, kProtected, kPublic };

inline Visibility VisibilityOf(const Declaration& declaration) {
  switch (declaration.access.kind) {
    case Access::Kind::kPublic: return Visibility::kPublic;
    case Access::Kind::kProtected: return Visibility::kProtected;
    case Access::Kind::kPrivate: break;
  }
  return Visibility::kHidden;
}

inline bool IsVisible(const Declaration& declaration) {
  return VisibilityOf(declaration) != Visibility::kHidden;
}

// `private[lib]`, `protected`; in Java, `package-private`.
inline std::string SpellAccess(const Access& access, Language language = Language::kScala3) {
  if (access.kind == Access::Kind::kPublic) return "public";
  const bool is_private = access.kind == Access::Kind::kPrivate;
  std::string word = is_private ? "private" : "protected";
  if (!access.is_qualified) return word;
  if (language == Language::kJava) return is_private ? "package-private" : word;
  return access.qualifier.IsRoot() ? word : Concat(word, '[', access.qualifier.name(), ']');
}

}  // namespace compat
