#include "usage/links/loaded_class.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace compat::usage {

FunctionLiteral FunctionLiteral::Of(const JvmReference& lambda) {
  FunctionLiteral literal{lambda.owner, lambda.name, {lambda.descriptor}};
  literal.descriptors.insert(literal.descriptors.end(), lambda.bridges.begin(),
                             lambda.bridges.end());
  return literal;
}

bool Ancestry::Has(const JvmClass& cls) const {
  const auto& kind = IsInterface(cls) ? interfaces : classes;
  return std::ranges::find(kind, &cls) != kind.end();
}

bool Ancestry::Has(std::string_view binary_name) const {
  bool has_it = false;
  ForEach([&](const LoadedClass& cls) { has_it = has_it || cls.name == binary_name; });
  return has_it;
}

LoadedClass::LoadedClass(size_t id, const Artifact& artifact, std::unique_ptr<JvmCode> code)
    : JvmClass(code->ReadLinkable()),
      id_(id),
      artifact_(artifact),
      code_(std::move(code)),
      header_(code_->ReadHeader()) {
  IndexMembers();
}

LoadedClass::LoadedClass(size_t id, const LoadedClass& creator, const FunctionLiteral& literal)
    : JvmClass{.superclass = "java/lang/Object", .interfaces = {literal.interface}},
      id_(id),
      artifact_(creator.artifact_),
      header_(creator.header_) {
  for (const std::string_view descriptor : literal.descriptors) {
    methods.push_back({literal.method, descriptor, {static_cast<uint16_t>(JvmFlag::kPublic)}});
  }
  IndexMembers();
}

void LoadedClass::IndexMembers() {
  const size_t count = methods.size() + fields.size();
  hashes_.reserve(count);
  slots_.resize(std::bit_ceil((2 * count) + 1));
  const size_t mask = slots_.size() - 1;
  for (size_t index = 0; index < count; ++index) {
    const HashedKey key(compat::KeyOf(MemberAt(index)));
    hashes_.push_back(key.hash);
    size_t at = key.hash & mask;
    while (slots_[at] != 0 && hashes_[slots_[at] - 1] != key.hash) at = (at + 1) & mask;
    // A damaged file may repeat one member any number of times.
    if (slots_[at] != 0 && Find(key) != nullptr) continue;
    while (slots_[at] != 0) at = (at + 1) & mask;
    slots_[at] = static_cast<uint32_t>(index + 1);
  }
}

const JvmMember* LoadedClass::Find(const HashedKey& key) const {
  const size_t mask = slots_.size() - 1;
  for (size_t at = key.hash & mask; slots_[at] != 0; at = (at + 1) & mask) {
    const size_t index = slots_[at] - 1;
    if (hashes_[index] == key.hash && compat::KeyOf(MemberAt(index)) == key)
      return &MemberAt(index);
  }
  return nullptr;
}

}  // namespace compat::usage
