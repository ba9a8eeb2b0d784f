#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "scala2/pickle.h"
#include "scala2/symbols.h"
#include "support/text.h"

namespace compat::scala2 {

// Assembles a pickle that defines `class C` in package `p`. Each method adds entries, and gives
// the index of the one that it is named for.
class PickleBuilder {
 public:
  using Numbers = std::vector<uint64_t>;

  PickleBuilder() {
    no_prefix = Add(Tag::kNoPrefix);
    package = Module("p");
    const Ref scala = Module("scala");
    any = NamedType(scala, "Any");
    unbounded = Add(Tag::kBounds, {NamedType(scala, "Nothing"), any});
    class_info = Reserve();
    owner = Define(Tag::kClassSymbol, "C", package, class_info);
    Set(class_info, Tag::kClassInfo, {owner, any});
  }

  Ref Reserve() { return AddBytes(Tag::kNoType, ""); }
  void Set(Ref ref, Tag tag, const Numbers& fields) {
    entries_[ref] = {tag, Join(fields, "", Nat)};
  }
  Ref Add(Tag tag, const Numbers& fields = {}) { return AddBytes(tag, Join(fields, "", Nat)); }
  Ref AddBytes(Tag tag, std::string_view payload) {
    entries_.emplace_back(tag, payload);
    return static_cast<Ref>(entries_.size() - 1);
  }

  Ref Define(Tag tag, std::string_view name, Ref in, Ref info, EnumSet<Flag> flags = {}) {
    const bool is_term = tag == Tag::kValueSymbol || tag == Tag::kObjectSymbol;
    return Add(tag,
               {AddBytes(is_term ? Tag::kTermName : Tag::kTypeName, name), in, flags.bits(), info});
  }
  Ref Def(Ref info) { return Define(Tag::kValueSymbol, "f", owner, info, {Flag::kMethod}); }
  Ref TypeParam(Ref bounds) { return Define(Tag::kTypeSymbol, "T", owner, bounds, {Flag::kParam}); }

  // A package or an object of another file.
  Ref Module(std::string_view name, Numbers in = {}) {
    in.insert(in.begin(), AddBytes(Tag::kTermName, name));
    return Add(Tag::kExternalObjectClass, in);
  }
  Ref NamedType(Ref in, std::string_view name, Numbers arguments = {}) {
    const Ref symbol = Add(Tag::kExternal, {AddBytes(Tag::kTypeName, name), in});
    arguments.insert(arguments.begin(), {Add(Tag::kThisType, {in}), symbol});
    return Add(Tag::kTypeRef, arguments);
  }
  Ref Use(Ref param) { return Add(Tag::kTypeRef, {no_prefix, param}); }

  std::string Bytes() const {
    std::string bytes = Concat(Nat(5), Nat(2), Nat(entries_.size()));
    for (const auto& [tag, payload] : entries_) {
      Append(bytes, static_cast<char>(tag), Nat(payload.size()), payload);
    }
    return bytes;
  }

  Ref no_prefix, package, any, unbounded, class_info, owner;

 private:
  static std::string Nat(uint64_t value) {
    std::string bytes(1, static_cast<char>(value & 0x7FU));
    while ((value >>= 7U) != 0) bytes.insert(bytes.begin(), static_cast<char>(value | 0x80U));
    return bytes;
  }

  std::vector<std::pair<Tag, std::string>> entries_;
};

}  // namespace compat::scala2
