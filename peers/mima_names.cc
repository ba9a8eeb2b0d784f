#include "peers/mima_names.h"

#include <algorithm>
#include <string>
#include <utility>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"
#include "support/text.h"

namespace compat {

std::string MimaOwnerName(std::string_view binary_name) {
  if (binary_name.ends_with('$')) binary_name.remove_suffix(1);
  std::string name = DecodeName(DottedBinaryName(binary_name));
  std::ranges::replace(name, '$', '#');
  return name;
}

Alias MimaAlias(MimaProblem kind, const JvmClass& cls) {
  return {kind, DottedBinaryName(cls.name)};
}

Alias MimaAlias(MimaProblem kind, const JvmClass& owner, std::string_view jvm_member_name) {
  std::string name = MimaOwnerName(owner.name);
  Append(name, '.', jvm_member_name == "<init>" ? "this" : DecodeName(jvm_member_name));
  return {kind, std::move(name)};
}

}  // namespace compat
