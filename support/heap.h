#pragma once

namespace compat {

// Has the calling thread's heap grow in huge pages, where the system has them. A check allocates
// tens of megabytes in a fraction of a second, so page faults would otherwise be a fifth of it.
void PreferHugePages();

// From now on a failed allocation writes `message` to standard error and ends the process. Throwing
// is not safe: it would run the destructors of containers that were left half updated.
void ExitWhenOutOfMemory(const char* message, int status);

}  // namespace compat
