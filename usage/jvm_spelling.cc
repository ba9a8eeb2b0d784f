#include "usage/jvm_spelling.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat::usage {
namespace {

std::string SpellType(std::string_view type) {
  static constexpr auto kPrimitives =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"Z", "Boolean"},
                                                                    {"B", "Byte"},
                                                                    {"C", "Char"},
                                                                    {"S", "Short"},
                                                                    {"I", "Int"},
                                                                    {"J", "Long"},
                                                                    {"F", "Float"},
                                                                    {"D", "Double"},
                                                                    {"V", "Unit"}});
  const size_t dimensions = std::min(type.find_first_not_of('['), type.size());
  type.remove_prefix(dimensions);
  std::string element(type);
  for (const auto& [letter, name] : kPrimitives) {
    if (type == letter) element = name;
  }
  if (type.starts_with('L') && type.ends_with(';')) {
    const std::string_view name = type.substr(1, type.size() - 2);
    element = SpellClass(name.substr(DirectoryOf(name).size()));
  }
  std::string spelled;
  for (size_t i = 0; i < dimensions; ++i) spelled += "Array[";
  return Concat(spelled, element, std::string(dimensions, ']'));
}

}  // namespace

std::string SpellClass(std::string_view binary_name) {
  std::string spelled = DottedBinaryName(DirectoryOf(binary_name));
  std::string nested = DecodeName(binary_name.substr(spelled.size()));
  const std::vector<std::string_view> parts = Split(nested, '$');
  size_t next = 0;
  if (parts.front() == "package") next = 1;
  if (parts.size() > 1 && parts[1] == "package") next = 2;
  for (; next < parts.size() && !parts[next].empty() && !LeadingNumber(parts[next]); ++next) {
    Append(spelled, parts[next], '.');
  }
  if (spelled.empty()) return nested;
  spelled.pop_back();
  return spelled;
}

std::string SpellMemberName(std::string_view jvm_name) {
  const std::string decoded = DecodeName(jvm_name);
  std::string_view name = decoded;
  for (const std::string_view prefix : {"$anonfun$", "lambda$"}) {
    if (!name.starts_with(prefix)) continue;
    name = SplitOnce(name.substr(prefix.size()), '$').first;
    if (name == "new") name = "<init>";
  }
  name = name.substr(0, name.find("$$anonfun"));
  if (name == "<init>" || name == "$init$") return "this";
  if (name == "MODULE$") return "";
  // The static twin of a trait's method.
  if (name.size() > 1 && name.ends_with('$')) name.remove_suffix(1);
  return std::string(name);
}

std::string SpellMember(std::string_view binary_name, std::string_view jvm_name) {
  const std::string name = SpellMemberName(jvm_name);
  if (name.empty() || name == "<clinit>") return SpellClass(binary_name);
  return Concat(SpellClass(binary_name), '.', name);
}

std::string SpellParameters(std::string_view descriptor) {
  if (!descriptor.starts_with('(')) return "";
  return Concat('(', Join(ParameterTypes(descriptor), ", ", SpellType), ')');
}

std::string SpellErasedDeclaration(JvmKey member) {
  const std::string parameters = SpellParameters(member.descriptor);
  if (member.IsConstructor()) return "def this" + parameters;
  return Concat(member.IsField() ? "val " : "def ", DecodeName(member.name), parameters, ": ",
                SpellType(member.descriptor.substr(ParameterPart(member.descriptor).size())));
}

std::string SourcePathOf(std::string_view binary_name, const JvmCode::Header& header) {
  return header.source_file.empty() ? "" : Concat(DirectoryOf(binary_name), header.source_file);
}

std::string_view NameOfUse(const JvmReference& reference) {
  using enum JvmReference::Kind;
  switch (reference.kind) {
    case kClass: return "name";
    case kTest: return "cast";
    case kNew: return "instantiate";
    case kGetField:
    case kGetStatic: return reference.name == "MODULE$" ? "name" : "call";
    case kPutField:
    case kPutStatic: return "assign";
    case kLambda: return "function-literal";
    case kUpcast:
    case kMergedUpcast: return "upcast";
    default: return reference.name == "<init>" ? "instantiate" : "call";
  }
}

}  // namespace compat::usage
