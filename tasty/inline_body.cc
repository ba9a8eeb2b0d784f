#include "tasty/inline_body.h"

namespace compat::tasty {

void ReadInlineBodies(TypeReader&, Unit&) {}

}  // namespace compat::tasty
