#pragma once

#include <memory>

#include "apimodel/client.h"
#include "classpath/release_input.h"

namespace compat {

// Refuses what is damaged, what holds no classes, and a snapshot, which holds no code.
std::unique_ptr<Client> LoadClient(const InputSpec& client, const LoadOptions& options);

}  // namespace compat
