#pragma once

#include <cstddef>
#include <functional>

namespace compat {

// How many threads ParallelFor uses: every core, unless set.
unsigned JobCount();
void SetJobCount(unsigned jobs);

// Calls `body` for each index below `count`, in no set order, on threads whose stacks suit the
// nesting limit. `worker` is below JobCount(), and no two concurrent calls share one. If calls
// throw, the exception of the lowest index is rethrown, so errors do not depend on timing.
void ParallelFor(size_t count, const std::function<void(size_t index, unsigned worker)>& body);

// Runs `task` on a thread whose stack suits the nesting limit, and waits for it.
void RunOnDeepStack(const std::function<void()>& task);

}  // namespace compat
