#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/container/inlined_vector.h"
#include "apimodel/name.h"
#include "scala2/pickle.h"
#include "scala2/pickle_reader.h"
#include "support/enum_set.h"

namespace compat::scala2 {

// Bit numbers, as stored. Some bits mean one thing for a type and another for a term.
enum class Flag : uint8_t {
  kImplicit = 0,
  kFinal = 1,
  kPrivate = 2,
  kProtected = 3,
  kSealed = 4,
  kOverride = 5,
  kCase = 6,
  kAbstract = 7,
  kDeferred = 8,
  kMethod = 9,
  kObject = 10,
  kMutable = 12,
  kParam = 13,
  kMacro = 15,
  kCovariant = 16,
  kContravariant = 17,
  kAbstractOverride = 18,
  kLocal = 19,
  kSynthetic = 21,
  kStable = 22,
  kCaseAccessor = 24,
  kTrait = 25,
  kHasDefault = 25,
  kBridge = 26,
  kAccessor = 27,
  kSuperAccessor = 28,
  kParamAccessor = 29,
  kLazy = 31,
  kExistential = 35,
  kExpandedName = 36,
  kArtifact = 46,
};

using Refs = absl::InlinedVector<Ref, 4>;

// What is left of `in`.
Refs ReadRefs(Fields in);

// An external symbol has only a name and an owner.
struct Symbol {
  Ref ref = kNoRef;
  Tag tag = Tag::kNoSymbol;
  Name name;
  Ref stored_name = kNoRef;
  Ref owner = kNoRef;
  EnumSet<Flag> flags;
  Ref private_within = kNoRef;
  Ref info = kNoRef;
  Ref self_type = kNoRef;

  // What other entries say about it, in their order.
  Refs owned;             // Symbols defined in the pickle, other than parameters.
  Refs annotations;       // kSymbolAnnotation entries.
  Ref children = kNoRef;  // A kChildren entry.

  bool Has(Flag flag) const { return flags.Has(flag); }
  bool IsExternal() const { return tag == Tag::kExternal || tag == Tag::kExternalObjectClass; }
  bool IsObjectClass() const {
    return tag == Tag::kExternalObjectClass || (tag == Tag::kClassSymbol && Has(Flag::kObject));
  }
  // Whether the compiler made it up to stand for a refinement, a block or local subclasses.
  bool IsPlaceholder() const;
};

// The symbols of a pickle, and the packages, classes and objects that they name.
class Symbols {
 public:
  Symbols(Pickle& pickle, const KindOfTerm& kind_of_term);

  const Symbol& operator[](Ref ref) const { return symbols_[IndexOf(ref)]; }
  // The top-level classes and objects that the pickle defines.
  const Refs& roots() const { return roots_; }

  bool DeclaresClass(Ref owner, Name name) const { return member_classes_.contains({owner, name}); }

  // None for what is local, or is no package, class or object.
  std::optional<FullName> FullNameOf(Ref ref) { return Resolve(ref).name; }

 private:
  struct Resolved {
    std::optional<FullName> name;
    int depth = 0;  // 0 until it is resolved.
  };

  size_t IndexOf(Ref ref) const;
  Symbol Decode(Ref ref);
  void Link();
  Resolved Resolve(Ref ref);
  std::optional<FullName> NameWithin(FullName owner, const Symbol& symbol) const;
  FullName::Kind KindOfExternalTerm(FullName owner, Name name) const;
  void NoteOwnPackage(Ref package);

  Pickle& pickle_;
  const KindOfTerm& kind_of_term_;
  std::vector<uint32_t> indexes_;  // By entry.
  std::vector<Symbol> symbols_;
  std::vector<Resolved> resolved_;
  Refs roots_;
  absl::flat_hash_set<std::pair<Ref, Name>> member_classes_;
  bool is_in_own_package_ = false;
  FullName own_package_;
  int depth_ = 0;
};

}  // namespace compat::scala2
