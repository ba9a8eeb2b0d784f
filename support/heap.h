#pragma once

namespace compat {

// Has the calling thread's heap grow in huge pages, where the system has them. A check allocates
// tens of megabytes in a fraction of a second, so page faults would otherwise be a fifth of it.
void PreferHugePages();

}  // namespace compat
