#pragma once

#include <cstdint>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "tasty/trees/name_table.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

// Hashes the words that a programmer wrote in the trees of one method: its literals, its
// parameters, and the members and types that it names, in their order.
//
// Compilers of different versions write one source as different trees, so this leaves out the
// trees' shape, the locals, and the names that the compiler puts in of its own accord. The hash is
// the same in every run, so snapshots can hold it.
class Outliner {
 public:
  Outliner(TreeSection& trees, NameTable& names, const Definition& method);

  uint64_t Outline(const Tree& tree) { return Of(tree).hash; }

 private:
  // A polynomial hash, so that how the words are grouped makes no difference.
  struct Words {
    uint64_t hash = 0;
    uint64_t shift = 1;

    Words operator+(Words next) const {
      return {(hash * next.shift) + next.hash, shift * next.shift};
    }
  };

  static Words Word(uint64_t value);
  static Words Word(std::string_view text);
  Words Of(const Tree& link);
  Words Compute(Tree tree);
  Words OfAll(TreeCursor in);
  Words OfName(NameRef name);
  Words OfLastName(Tree path);
  Words OfLocal(Address address) const;
  bool IsTemporary(Tree term);

  TreeSection& trees_;
  NameTable& names_;
  absl::flat_hash_map<Address, uint64_t> params_;
  absl::flat_hash_map<Address, Words> known_;
  int depth_ = 0;
};

}  // namespace compat::tasty
