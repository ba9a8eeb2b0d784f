#include "linkage/origins/class_origins.h"

#include <string>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"
#include "linkage/origins/derived_names.h"
#include "support/text.h"

namespace compat {
namespace {

// A guess, since `$` is not escaped: each one that is left after decoding nests a class.
FullName GuessFullName(std::string_view binary_name) {
  FullName name = PackageOfBinaryName(binary_name);
  const std::string decoded = DecodeName(binary_name.substr(binary_name.rfind('/') + 1));
  std::string_view rest = decoded;
  const bool is_object = rest.ends_with('$');
  if (is_object) rest.remove_suffix(1);
  for (size_t end = 0; (end = rest.find('$', 1)) != std::string_view::npos;) {
    if (rest.substr(end) == "$package") break;
    name = name.Object(Name(rest.substr(0, end)));
    rest.remove_prefix(end + 1);
  }
  return is_object ? name.Object(Name(rest)) : name.Class(Name(rest));
}

}  // namespace

ClassOrigins::ClassOrigins(const Universe& universe) {
  by_binary_name_.reserve(universe.LibraryClasses().size());
  for (const ClassDef* cls : universe.LibraryClasses()) {
    if (cls->language == Language::kJava && cls->IsObject()) continue;
    const JvmClass* file = universe.FindLibraryJvmClass(BinaryName(*cls));
    if (file != nullptr) by_binary_name_.emplace(file->name, cls);
  }
}

const ClassDef* ClassOrigins::Find(std::string_view binary_name) const {
  const auto found = by_binary_name_.find(binary_name);
  return found != by_binary_name_.end() ? found->second : nullptr;
}

bool ClassOrigins::IsInsideDeclaration(std::string_view binary_name) const {
  for (size_t end = binary_name.find('$'); end != std::string_view::npos;
       end = binary_name.find('$', end + 1)) {
    if (Find(binary_name.substr(0, end)) != nullptr) return true;
    if (Find(binary_name.substr(0, end + 1)) != nullptr) return true;
  }
  return false;
}

ClassOrigin ClassOrigins::Of(const JvmClass& cls) const {
  using Form = ClassOrigin::Form;
  if (const ClassDef* own = Find(cls.name)) return {Form::kDeclared, own, own->name};
  if (cls.is_local || cls.flags.Has(JvmFlag::kSynthetic)) return {};
  if (const ClassDef* object = Find(Concat(cls.name, '$'))) {
    return {Form::kMirror, object, object->name};
  }
  if (const ClassDef* generic = Find(WithoutSpecialization(cls.name))) {
    return {Form::kSpecialized, generic, generic->name};
  }
  if (!cls.is_scala || Contains(cls.name, "$$anon") || IsInsideDeclaration(cls.name)) return {};
  return {Form::kBytecodeOnly, nullptr, GuessFullName(cls.name)};
}

}  // namespace compat
