#pragma once

#include <deque>

#include "absl/container/flat_hash_set.h"
#include "surface/grants.h"
#include "surface/library_lookup.h"
#include "surface/signature_walk.h"
#include "typing/type_system.h"

namespace compat {

// Follows the code that inline methods and macros put into clients, whose class files then refer
// to whatever it uses, however hidden.
class InlinedCode {
 public:
  InlinedCode(LibraryLookup& lookup, Grants& grants, SignatureWalk& signatures)
      : lookup_(lookup), grants_(grants), signatures_(signatures) {}

  // `method` has an inline body, and clients can expand it.
  void Add(OwnedMember method) { pending_.push_back(method); }
  // False if none is left.
  bool FollowNext();

  // Members that exist for generated code alone, whether or not a body was seen to use them.
  void AddBinaryOnlyMembers(const ClassDef& cls);

 private:
  void FollowSelection(const ClassDef& cls, Name name, bool is_transparent, const Leak& leak);
  void FollowUnplaced(const InlineBody& body, const absl::flat_hash_set<Name>& names,
                      const Leak& leak);
  void FollowPattern(OwnedMember extractor, const Leak& leak);
  void Mark(OwnedMember term, const Leak& leak);

  LibraryLookup& lookup_;
  Grants& grants_;
  SignatureWalk& signatures_;
  std::deque<OwnedMember> pending_;
};

}  // namespace compat
