#pragma once

#include <string>

#include "typing/context.h"

namespace compat::typing {

// What TASTy writes beside a method's name to pick one overload.
ErasedSignature SignatureOf(Context& context, OwnedMember term);

// The descriptor of the JVM method that implements a term.
std::string DescriptorOf(Context& context, OwnedMember term);

}  // namespace compat::typing
