#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "apimodel/type.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

// What the addresses of a file mean at the point being read: the parameters in scope, and the
// types that have been read already.
//
// Binders are numbered by how deeply they nest, so a tree that holds a binder or a parameter gives
// different types in different places. Such a type is remembered only for the scope that it was
// read in; any other, for the whole file. Hence no parameter is ever seen outside its binder.
class Scopes {
 public:
  // The scope of one binder, open for as long as this lives.
  class Binder {
   public:
    explicit Binder(Scopes& scopes) : scopes_(scopes), id_(scopes.Open()) {}
    ~Binder() { scopes_.open_.pop_back(); }
    Binder(const Binder&) = delete;
    Binder& operator=(const Binder&) = delete;

    BinderId id() const { return id_; }
    // Says that the tree at `address` declares `count` of the parameters, starting at `first`.
    void Declare(Address address, size_t first, size_t count = 1) const;

   private:
    Scopes& scopes_;
    BinderId id_;
  };

  explicit Scopes(size_t address_count);

  void DeclareClassParam(Address address, Type param) { SlotAt(address).class_param = param; }
  // Parameter `index` of those that `address` declares; no type if they are not in scope.
  Type FindParam(Address address, uint32_t index = 0);

  // The type of the tree at `address`; `read` is called unless it is remembered.
  template <typename Reader>
  Type Remember(Address address, Reader read) {
    if (const Type known = Recall(address)) return known;
    const uint64_t uses_before = scope_uses_;
    const Type type = read();
    Slot& slot = SlotAt(address);
    slot.type = type;
    slot.type_scope = scope_uses_ == uses_before ? kEverywhere : open_.back();
    return type;
  }

  Type Recall(Address address) {
    const Slot& slot = Peek(address);
    if (slot.type_scope == kEverywhere) return slot.type;
    ++scope_uses_;
    return slot.type_scope == open_.back() ? slot.type : Type();
  }

 private:
  // Each opening of a binder has a serial number of its own.
  using Serial = uint32_t;
  static constexpr Serial kEverywhere = 0;
  static constexpr Serial kOutermost = 1;

  struct Slot {
    Type type;
    Serial type_scope = kEverywhere;
    Type class_param;
    Serial binder_scope = kEverywhere;
    BinderId binder = 0;
    uint32_t first_param = 0;
    uint32_t param_count = 0;
  };

  BinderId Open();
  const Slot& Peek(Address address) const {
    return slots_[address < slot_numbers_.size() ? slot_numbers_[address] : 0];
  }
  Slot& SlotAt(Address address);

  std::vector<uint32_t> slot_numbers_;  // By address. Slot 0 stays empty.
  std::vector<Slot> slots_;
  std::vector<Serial> open_ = {kOutermost};
  Serial last_serial_ = kOutermost;
  uint64_t scope_uses_ = 0;  // Grows whenever an answer depends on the scope.
};

}  // namespace compat::tasty
