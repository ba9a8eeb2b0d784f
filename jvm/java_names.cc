#include "jvm/java_names.h"

#include "apimodel/jvm_names.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat::jvm {
namespace {

// How many times over the text of a class file may be read.
constexpr size_t kMaxRereading = 1000;

}  // namespace

JavaNames::JavaNames(const ClassLayout& layout, size_t file_size)
    : pool_(layout.pool), nestings_(ReadNestings(layout)), bytes_left_(kMaxRereading * file_size) {
  for (const Nesting& nesting : nestings_) {
    if (nesting.IsMember()) member_classes_.emplace(Counted(nesting.inner), &nesting);
  }
}

std::string_view JavaNames::Counted(std::string_view text) {
  if (text.size() > bytes_left_) {
    Malformed("its names expand past the limit of ", kMaxRereading, " times its size");
  }
  bytes_left_ -= text.size();
  return text;
}

Name JavaNames::SimpleName(std::string_view text) {
  if (Counted(text).empty()) Malformed("a name is empty");
  if (!Contains(text, "$") && IsStandardUtf8(text)) return Name(text);
  return Name(DecodeName(ToStandardUtf8(text)));
}

const Nesting* JavaNames::FindNesting(std::string_view binary_name) {
  const auto found = member_classes_.find(Counted(binary_name));
  return found != member_classes_.end() ? found->second : nullptr;
}

FullName JavaNames::PackageName(std::string_view slashed) {
  const NestingGuard guard(depth_);
  const size_t slash = slashed.rfind('/');
  const FullName owner =
      slash == std::string_view::npos ? FullName() : PackageName(slashed.substr(0, slash));
  return owner.Child(FullName::Kind::kPackage, SimpleName(slashed.substr(slash + 1)));
}

FullName JavaNames::ClassName(std::string_view binary_name) {
  const NestingGuard guard(depth_);
  if (const Nesting* nesting = FindNesting(binary_name)) {
    const FullName outer = ClassName(nesting->outer);
    const FullName owner = nesting->flags.Has(JvmFlag::kStatic) ? outer.Companion() : outer;
    return owner.Class(SimpleName(nesting->simple_name));
  }
  const size_t slash = binary_name.rfind('/');
  const FullName package =
      slash == std::string_view::npos ? FullName() : PackageName(binary_name.substr(0, slash));
  return package.Class(SimpleName(binary_name.substr(slash + 1)));
}

Type JavaNames::ClassType(std::string_view binary_name) {
  if (const auto known = class_types_.find(binary_name); known != class_types_.end()) {
    return known->second;
  }
  const NestingGuard guard(depth_);
  const FullName name = ClassName(binary_name);
  const Nesting* nesting = FindNesting(binary_name);
  const bool is_inner = nesting != nullptr && !nesting->flags.Has(JvmFlag::kStatic);
  const Type type =
      is_inner ? Type::Of(TypeRef{ClassType(nesting->outer), name.name()}) : ClassRef(name);
  class_types_.emplace(binary_name, type);
  return type;
}

}  // namespace compat::jvm
