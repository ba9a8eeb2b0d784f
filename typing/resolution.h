#pragma once

#include "typing/context.h"
#include "typing/members.h"

namespace compat::typing {

// What a TypeRef or a TermRef means. If it is unknown, there is a doubt.
Meaning MeaningOf(Context& context, Type reference);

// The member `name` of a value of type `prefix`. Its absence alone is no doubt.
Meaning Select(Context& context, Type prefix, Name name, Namespace space);

}  // namespace compat::typing
