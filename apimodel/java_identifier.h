#pragma once

namespace compat {

// Java's Character.isJavaIdentifierPart, which decides what Scala escapes in a name.
bool IsJavaIdentifierPart(char16_t unit);

}  // namespace compat
