#include "usage/clients/client_classes.h"

#include <algorithm>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"
#include "support/errors.h"
#include "support/text_pieces.h"
#include "usage/jvm_spelling.h"

namespace compat::usage {

std::vector<const LoadedClass*> ClientClasses::Own() {
  std::vector<const LoadedClass*> classes;
  for (const std::string_view name : client_.ClassNames()) classes.push_back(linker_.Find(name));
  return Within(client_.label(), [&] { return OwnClasses(client_.ClassNames(), classes); });
}

std::string ClientClasses::SourceFileOf(FullName cls) const {
  if (cls.IsPackage()) return "";
  for (const FullName name : {cls.TopLevel(), cls.TopLevel().Companion()}) {
    if (const ClassDef* found = view_.FindLibraryClass(name))
      return view_.Locate(*found, *found).file;
  }
  return "";
}

ClientUse ClientClasses::UseAt(const Site& site, std::string_view use) const {
  ClientUse found = site.AsUse(use);
  found.client = client_.label();
  // TASTy has the whole path of the source.
  const std::string_view name = site.cls->name;
  const std::string simple = DecodeName(name.substr(DirectoryOf(name).size()));
  const size_t package_suffix = simple.find("$package");
  const size_t end = package_suffix != std::string::npos
                         ? package_suffix + std::string_view("$package").size()
                         : simple.find('$');
  const std::string file =
      SourceFileOf(PackageOfBinaryName(name).Class(Name(simple.substr(0, end))));
  if (!file.empty()) found.location.file = file;
  return found;
}

}  // namespace compat::usage
