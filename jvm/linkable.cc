#include "jvm/linkable.h"

#include <algorithm>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace compat::jvm {
namespace {

// The names and descriptors of a class, each copied once, in one allocation.
class KeptText {
 public:
  explicit KeptText(const ClassLayout& layout) : pool_(layout.pool), texts_(layout.pool.size()) {
    Want(layout.name);
    if (layout.superclass != 0) Want(layout.superclass);
    for (const PoolIndex name : layout.interfaces) Want(name);
    for (const PoolIndex name : layout.permitted_subclasses) Want(name);
    for (const auto* members : {&layout.fields, &layout.methods}) {
      for (const MemberLayout& member : *members) {
        Want(member.name);
        Want(member.descriptor);
      }
    }
    CopyWanted();
  }

  std::string_view operator[](PoolIndex index) const { return texts_[index]; }
  std::shared_ptr<const void> storage() const { return storage_; }

 private:
  using Bytes = char[];  // NOLINT(modernize-avoid-c-arrays): it shares the count's allocation.

  void Want(PoolIndex index) {
    const std::string_view text = pool_.Text(index);
    if (text.empty()) Refuse("constant #", index, " is an empty name");
    if (texts_[index].empty()) total_size_ += text.size();
    texts_[index] = text;
  }

  void CopyWanted() {
    storage_ = std::make_shared_for_overwrite<Bytes>(total_size_);
    char* next = storage_.get();
    for (std::string_view& text : texts_) {
      if (text.empty()) continue;
      text = {next, text.copy(next, text.size())};
      next += text.size();
    }
    if (!IsStandardUtf8({storage_.get(), total_size_})) StandardiseInPlace();
  }

  void StandardiseInPlace() {
    for (std::string_view& text : texts_) {
      if (IsStandardUtf8(text)) continue;
      char* place = storage_.get() + (text.data() - storage_.get());
      text = {place, ToStandardUtf8(text).copy(place, text.size())};
    }
  }

  const ConstantPool& pool_;
  std::vector<std::string_view> texts_;  // By pool index; empty if not wanted.
  size_t total_size_ = 0;
  std::shared_ptr<Bytes> storage_;
};

template <typename Item, typename Convert>
auto ConvertAll(const std::vector<Item>& items, Convert convert) {
  std::vector<decltype(convert(items.front()))> converted;
  converted.reserve(items.size());
  for (const Item& item : items) converted.push_back(convert(item));
  return converted;
}

}  // namespace

JvmClass ToLinkable(const ClassLayout& layout) {
  const KeptText text(layout);
  const auto to_name = [&](PoolIndex index) { return text[index]; };
  const auto to_member = [&](const MemberLayout& member) {
    return JvmMember{text[member.name], text[member.descriptor], member.flags};
  };
  const auto to_field = [&](const MemberLayout& field) {
    JvmMember member = to_member(field);
    member.is_constant =
        field.flags.Has(JvmFlag::kFinal) && field.attributes.Has(layout.pool, "ConstantValue");
    return member;
  };
  return {
      .name = text[layout.name],
      .flags = layout.flags,
      .is_local = IsLocal(layout),
      .superclass = text[layout.superclass],
      .interfaces = ConvertAll(layout.interfaces, to_name),
      .permitted_subclasses = ConvertAll(layout.permitted_subclasses, to_name),
      .fields = ConvertAll(layout.fields, to_field),
      .methods = ConvertAll(layout.methods, to_member),
      .storage = text.storage(),
  };
}

}  // namespace compat::jvm
