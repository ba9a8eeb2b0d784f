#pragma once

#include <cstdint>
#include <deque>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "surface/class_grants.h"
#include "surface/grants.h"
#include "typing/type_system.h"

namespace compat {

// Follows the types in signatures to the classes and members that they name, through aliases,
// bounds and paths, and grants their uses. Walks each type once in each position.
class SignatureWalk {
 public:
  // `library` has no dependencies.
  SignatureWalk(TypeSystem& library, Grants& grants, ClassGrants& classes)
      : types_(library), grants_(grants), classes_(classes) {}

  void ExposeHeader(const ClassDef& cls, const Leak* leak);
  void ExposeMember(OwnedMember member, const Leak* leak);
  void Expose(Type type, TypePosition position, const Lead& lead);

 private:
  // What a reference stands for. It waits its turn, so that no chain of aliases deepens the stack.
  struct Meaning {
    Type type;
    TypePosition position;
    int generation;  // How many of the types on the way to it were made by seeing one from a
                     // prefix.
  };

  bool ExposeSignature(Type type, const Lead& lead);
  void Finish(const Lead& lead);
  // These say whether they met a path that starts at a parameter, such as `x.Item`. It is followed
  // once its binder is opened.
  bool Walk(Type type, TypePosition position, const Lead& lead);
  bool WalkParts(Type type, TypePosition position, const Lead& lead);
  bool WalkReference(Type reference, Type prefix, Name name, TypePosition position,
                     const Lead& lead);

  void FollowMember(Type reference, Type prefix, OwnedMember member, TypePosition position,
                    const Lead& lead);
  void FollowNamesakes(Name name, TypePosition position, const Lead& lead);
  void Mention(OwnedMember member, TypePosition position, const Lead& lead);

  TypeSystem& types_;
  Grants& grants_;
  ClassGrants& classes_;
  absl::flat_hash_map<std::pair<Type, TypePosition>, bool> walked_;
  absl::flat_hash_set<std::pair<Name, TypePosition>> searched_;
  std::deque<Meaning> meanings_;
  int generation_ = 0;
  int derived_types_left_ = 100'000;
};

}  // namespace compat
