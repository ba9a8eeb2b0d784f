#include "jvm/java_names.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "apimodel/jvm_names.h"
#include "apimodel/type_builders.h"
#include "support/arena.h"

namespace compat::jvm {
namespace {

// How many times over the text of a class file may be read.
constexpr size_t kMaxRereading = 1000;

}  // namespace

JavaNames::JavaNames(const ClassLayout& layout, size_t file_size)
    : pool_(layout.pool),
      nestings_(ReadNestings(layout)),
      nested_types_(nestings_.size()),
      bytes_left_(kMaxRereading * file_size) {
  member_classes_.reserve(nestings_.size());
  for (const Nesting& nesting : nestings_) {
    if (nesting.IsMember()) member_classes_.emplace(Counted(nesting.inner), &nesting);
  }
}

std::string_view JavaNames::Counted(std::string_view text) {
  if (text.size() > bytes_left_) {
    Refuse("its names expand past the limit of ", kMaxRereading, " times its size");
  }
  bytes_left_ -= text.size();
  return text;
}

Name JavaNames::SimpleName(std::string_view text) {
  if (Counted(text).empty()) Refuse("a name is empty");
  const auto is_plain = [](char c) { return c != '$' && absl::ascii_isascii(c); };
  if (std::ranges::all_of(text, is_plain)) return Name(text);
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
  return TopLevel(binary_name).name;
}

// Most files mention the same few classes, so a thread remembers them from one to the next.
JavaNames::TopLevelClass JavaNames::TopLevel(std::string_view binary_name) {
  thread_local TextMap<TopLevelClass> known;
  if (const auto found = known.find(binary_name); found != known.end()) return found->second;
  const size_t slash = binary_name.rfind('/');
  const FullName package =
      slash == std::string_view::npos ? FullName() : PackageName(binary_name.substr(0, slash));
  const FullName name = package.Class(SimpleName(binary_name.substr(slash + 1)));
  return known[KeepForever(binary_name)] = {name, ClassRef(name)};
}

Type JavaNames::ClassType(std::string_view binary_name) {
  const Nesting* nesting = FindNesting(binary_name);
  if (nesting == nullptr) return TopLevel(binary_name).type;
  Type& type = nested_types_[nesting - nestings_.data()];
  if (type) return type;
  const NestingGuard guard(depth_);
  const FullName name = ClassName(binary_name);
  return type = nesting->flags.Has(JvmFlag::kStatic)
                    ? ClassRef(name)
                    : Type::Of(TypeRef{ClassType(nesting->outer), name.name()});
}

}  // namespace compat::jvm
