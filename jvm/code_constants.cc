#include "jvm/code_constants.h"

namespace compat::jvm {
namespace {

// Text needs converting only if it has a character beyond U+FFFF, and few files have any.
bool MayHaveSurrogatePair(std::string_view file) {
  constexpr char kLead = '\xED';
  constexpr size_t kUnitBytes = 3;
  for (size_t at = file.find(kLead); at != std::string_view::npos; at = file.find(kLead, at + 1)) {
    if (at + kUnitBytes < file.size() && file[at + kUnitBytes] == kLead &&
        (static_cast<uint8_t>(file[at + 1]) & 0xF0U) == 0xA0) {
      return true;
    }
  }
  return false;
}

std::vector<Bootstrap> ReadBootstraps(const ClassLayout& layout) {
  std::vector<Bootstrap> bootstraps;
  auto in = layout.attributes.Find(layout.pool, "BootstrapMethods");
  if (!in) return bootstraps;
  for (uint16_t left = ReadU2(*in); left > 0; --left) {
    const PoolIndex handle = ReadU2(*in);
    bootstraps.push_back({handle, in->Enter(ReadU2(*in) * sizeof(PoolIndex))});
  }
  return bootstraps;
}

}  // namespace

CodeConstants::CodeConstants(const ClassLayout& layout, std::string_view file)
    : pool_(layout.pool),
      bootstraps_(ReadBootstraps(layout)),
      has_surrogates_(MayHaveSurrogatePair(file)) {}

std::string_view CodeConstants::Standardised(PoolIndex index) const {
  const std::scoped_lock lock(mutex_);
  auto known = standardised_.find(index);
  if (known == standardised_.end()) {
    known = standardised_.emplace(index, ToStandardUtf8(pool_.Text(index))).first;
  }
  return known->second;
}

[[gnu::flatten]] MemberConstant CodeConstants::Member(PoolIndex index) const {
  using enum PoolTag;
  const PoolTag tag = pool_.TagOf(index);
  const bool is_dynamic = tag == kDynamic || tag == kInvokeDynamic;
  const bool is_member = is_dynamic || tag == kFieldRef || tag == kInterfaceMethodRef;
  ByteCursor in = pool_.Open(index, is_member ? tag : kMethodRef);
  const PoolIndex owner = ReadU2(in);
  ByteCursor name_and_type = pool_.Open(ReadU2(in), kNameAndType);
  return {.is_of_interface = tag == kInterfaceMethodRef,
          .owner = is_dynamic ? std::string_view() : ClassName(owner),
          .name = Text(ReadU2(name_and_type)),
          .descriptor = Text(ReadU2(name_and_type))};
}

Bootstrap CodeConstants::BootstrapOf(PoolIndex dynamic) const {
  const bool is_constant = pool_.TagOf(dynamic) == PoolTag::kDynamic;
  ByteCursor in = pool_.Open(dynamic, is_constant ? PoolTag::kDynamic : PoolTag::kInvokeDynamic);
  const size_t index = ReadU2(in);
  if (index >= bootstraps_.size()) Refuse("bootstrap method #", index, " is missing");
  return bootstraps_[index];
}

DescribedType TakeType(std::string_view& types) {
  DescribedType type;
  for (; types.starts_with('['); types.remove_prefix(1)) type.is_array = true;
  if (types.empty()) Refuse("a descriptor ends early");
  const char letter = types.front();
  types.remove_prefix(1);
  if (letter == 'L') {
    const size_t end = types.find(';');
    if (end == std::string_view::npos) Refuse("a descriptor ends early");
    type.class_name = types.substr(0, end);
    types.remove_prefix(end + 1);
  } else if (!type.is_array && (letter == 'J' || letter == 'D' || letter == 'V')) {
    type.slots = letter == 'V' ? 0 : 2;
  }
  return type;
}

DescribedType TypeNamed(std::string_view class_or_array) {
  return class_or_array.starts_with('[') ? TakeType(class_or_array)
                                         : DescribedType{.class_name = class_or_array};
}

}  // namespace compat::jvm
