#pragma once

#include <bitset>
#include <cstddef>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"
#include "absl/hash/hash.h"
#include "apimodel/declaration.h"

namespace compat::typing {

// All that one class declares under one name.
struct Namesakes {
  absl::InlinedVector<const Member*, 2> members;
  bool has_class = false;
  bool has_object = false;
};

// The declarations of one class, by name. Most classes are asked only for names that their
// subclasses declare, so a filter turns those away and the table waits for the first one it admits.
class Scope {
 public:
  // A name's place in the filter.
  enum class Key : size_t {};
  static Key KeyOf(Name name) { return Key{absl::HashOf(name) % kFilterBits}; }

  explicit Scope(const ClassDef& cls);

  const ClassDef& owner() const { return owner_; }
  bool MayDeclare(Key key) const { return filter_[static_cast<size_t>(key)]; }
  // For a class that answers for more names than it declares.
  void AdmitEveryName() { filter_.set(); }

  const Namesakes* Find(Name name);

 private:
  static constexpr size_t kFilterBits = 1024;

  void FillTable();

  const ClassDef& owner_;
  std::bitset<kFilterBits> filter_;
  absl::flat_hash_map<Name, Namesakes> table_;
};

}  // namespace compat::typing
