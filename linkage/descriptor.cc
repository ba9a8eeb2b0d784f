#include "linkage/descriptor.h"

#include <algorithm>

#include "support/text.h"

namespace compat {
namespace {

// Never more than the text holds, and 0 only for empty text.
size_t LengthOfFirstType(std::string_view types) {
  size_t last = types.find_first_not_of('[');
  if (last != std::string_view::npos && types[last] == 'L') last = types.find(';', last);
  return last != std::string_view::npos ? last + 1 : types.size();
}

}  // namespace

std::vector<std::string_view> ParameterTypes(std::string_view descriptor) {
  std::vector<std::string_view> types;
  if (!descriptor.starts_with('(')) return types;
  for (descriptor.remove_prefix(1); !descriptor.empty() && descriptor.front() != ')';) {
    types.push_back(descriptor.substr(0, LengthOfFirstType(descriptor)));
    descriptor.remove_prefix(types.back().size());
  }
  return types;
}

std::string_view ParameterPart(std::string_view descriptor) {
  return descriptor.substr(0, descriptor.rfind(')') + 1);
}

std::string WithReceiver(std::string_view descriptor, std::string_view receiver_class) {
  if (!descriptor.starts_with('(')) return std::string(descriptor);
  return Concat("(L", receiver_class, ';', descriptor.substr(1));
}

std::string WithoutReceiver(std::string_view descriptor) {
  const std::vector<std::string_view> types = ParameterTypes(descriptor);
  if (types.empty()) return std::string(descriptor);
  return Concat('(', descriptor.substr(1 + types.front().size()));
}

std::string WithLastParameter(std::string_view descriptor, std::string_view type) {
  std::vector<std::string_view> types = ParameterTypes(descriptor);
  if (types.empty()) return std::string(descriptor);
  types.back() = type;
  return Concat('(', Join(types, ""), ')', descriptor.substr(ParameterPart(descriptor).size()));
}

std::string DottedBinaryName(std::string_view binary_name) {
  std::string dotted(binary_name);
  std::ranges::replace(dotted, '/', '.');
  return dotted;
}

std::string SpellJvmMember(const JvmMember& member) {
  return Concat(member.name, member.descriptor.starts_with('(') ? "" : ":", member.descriptor);
}

FullName PackageOfBinaryName(std::string_view binary_name) {
  const size_t slash = binary_name.rfind('/');
  if (slash == std::string_view::npos) return {};
  return FullName::OfPackage(DottedBinaryName(binary_name.substr(0, slash)));
}

}  // namespace compat
