#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/client.h"
#include "report/report.h"
#include "usage/clients/client_view.h"
#include "usage/links/fault.h"
#include "usage/links/linker.h"

namespace compat::usage {

// The class files of a client, linked with one release.
class ClientClasses {
 public:
  ClientClasses(const Client& client, const Universe& release, const Universe& old_library)
      : client_(client), view_(client, release, old_library), loader_(view_), linker_(loader_) {}

  const Client& client() const { return client_; }
  const Universe& universe() const { return view_; }
  Linker& linker() { return linker_; }

  // Without any copy of the library that the client bundles. Requires the old release.
  std::vector<const LoadedClass*> Own();

  ClientUse UseAt(const Site& site, std::string_view use) const;
  // As the compiler recorded it; empty if unknown.
  std::string SourceFileOf(FullName cls) const;

 private:
  const Client& client_;
  ClientView view_;
  ClassLoader loader_;
  Linker linker_;
};

}  // namespace compat::usage
