#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "apimodel/universe.h"
#include "usage/clients/client_classes.h"
#include "usage/links/fault.h"

namespace compat::usage {

// Something in a client's class files that links with the old release and not with the new one.
struct LostLink {
  Fault fault;
  Site site;
  std::string_view use;
  // The class that it went through, in the old release: the one that a reference names, or the
  // client's own. Null if that was missing too.
  const LoadedClass* through = nullptr;
  JvmKey member;  // Empty if it is about the class alone.
};

struct ClientLinks {
  std::vector<LostLink> lost;
  size_t into_library = 0;    // References and parents.
  size_t broken_already = 0;  // Those of them that the old release does not have either.
};

// All of the client's code counts, whether or not anything runs it.
ClientLinks FindLostLinks(ClientClasses& before, ClientClasses& after, const Universe& old_library);

}  // namespace compat::usage
