#include "tasty/trees/scopes.h"

#include "support/byte_cursor.h"

namespace compat::tasty {

void Scopes::Binder::Declare(Address address, size_t first, size_t count) const {
  Slot& slot = scopes_.SlotAt(address);
  slot.binder_scope = scopes_.open_[id_ + 1];
  slot.binder = id_;
  slot.first_param = static_cast<uint32_t>(first);
  slot.param_count = static_cast<uint32_t>(count);
}

Scopes::Scopes(size_t address_count) : slot_numbers_(address_count) {
  constexpr size_t kTypicalBytesPerSlot = 12;
  slots_.reserve((address_count / kTypicalBytesPerSlot) + 1);
  slots_.emplace_back();
}

Type Scopes::FindParam(Address address, uint32_t index) {
  const Slot& slot = Peek(address);
  if (slot.class_param) return slot.class_param;
  ++scope_uses_;
  const size_t level = slot.binder + 1;
  if (level >= open_.size() || open_[level] != slot.binder_scope) return {};
  if (index >= slot.param_count) {
    Refuse("the binder at address ", address, " has no parameter ", index);
  }
  return Type::Of(ParamRef{slot.binder, slot.first_param + index});
}

BinderId Scopes::Open() {
  ++scope_uses_;
  open_.push_back(++last_serial_);
  return static_cast<BinderId>(open_.size() - 2);
}

Scopes::Slot& Scopes::SlotAt(Address address) {
  uint32_t& number = slot_numbers_[address];
  if (number == 0) {
    number = static_cast<uint32_t>(slots_.size());
    slots_.emplace_back();
  }
  return slots_[number];
}

}  // namespace compat::tasty
