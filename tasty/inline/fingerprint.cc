#include "tasty/inline/fingerprint.h"

#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "support/byte_cursor.h"
#include "tasty/inline/staging.h"
#include "tasty/trees/constants.h"

namespace compat::tasty {
namespace {

using Digest = uint64_t;
constexpr Digest kIgnored = 0;

constexpr Digest Mix(Digest digest, uint64_t value) {
  constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  const uint64_t product = ((digest * kGoldenRatio) ^ value) * kGoldenRatio;
  return product ^ (product >> 32U);
}

constexpr Digest Start(Tag tag) { return static_cast<uint8_t>(tag); }

constexpr Digest Join(Digest digest, Digest part) {
  return part == kIgnored ? digest : Mix(digest, part);
}

bool IsIgnored(Tag tag) {
  using enum Tag;
  switch (tag) {
    case kImport:
    case kAnnotation:
    case kSynthetic:
    case kArtifact:
    case kStable:
    case kFinal: return true;
    default: return IsInferredType(tag);
  }
}

class Fingerprinter {
 public:
  Fingerprinter(TreeSection& trees, NameTable& names) : trees_(trees), names_(names) {}

  Digest OfMethod(const Definition& method, const Tree& body) {
    for (TreeCursor in = method.params; method.tag == Tag::kDefDef && in.At(IsParamOrClauseMark);) {
      OfLocal(in.Next().address);
    }
    return Of(body);
  }

 private:
  Digest Of(const Tree& link) {
    const Tree tree = trees_.Unshare(link);
    if (IsIgnored(tree.tag)) return kIgnored;
    if (const auto known = digests_.find(tree.address); known != digests_.end()) {
      return known->second;
    }
    const NestingGuard guard(depth_);
    const Digest digest = Compute(tree);
    return digests_[tree.address] = digest;
  }

  Digest Compute(Tree tree) {
    if (const auto staged = AsQuoteOrSplice(names_, tree)) {
      return Mix(Start(staged->is_quote ? Tag::kQuote : Tag::kSplice), Of(staged->body));
    }
    TreeCursor in = tree.content;
    using enum Tag;
    switch (tree.tag) {
      case kTermRefDirect: return OfLocal(in.Nat());
      case kTermRefPackage:
      case kThis:
      case kQualifiedThis: return kIgnored;
      case kTermRefSymbol: {
        const NameRef name = ReadDefinition(trees_.At(in.Nat())).name;
        return Join(OfName(name), Of(in.Next()));
      }
      case kTermRef:
      case kTermRefIn:
      case kSelect:
      case kSelectIn: {
        const NameRef name = in.Nat();
        return Join(OfName(name), Of(in.Next()));
      }
      case kIdentTpt: {
        const NameRef name = in.Nat();
        Tree type = in.NextUnshared();
        return type.tag == kTypeRefDirect ? OfLocal(type.content.Nat()) : OfName(name);
      }
      case kIdent:
      case kSelectTpt: return OfName(in.Nat());
      case kClassConst: return Mix(Start(kClassConst), OfClass(in.NextUnshared()));
      case kNamedArg: in.Nat(); return Of(in.Next());
      case kInlined: return Of(in.Next());
      case kBlock:
      case kTypeApply:
      case kTyped: {
        // Each stands for its first part alone, if the others are only inferred types.
        const Digest first = Of(in.Next());
        return OfAll(first, in);
      }
      default: return IsConstant(tree.tag) ? OfConstant(ReadConstant(tree, names_)) : OfParts(tree);
    }
  }

  Digest OfAll(Digest digest, TreeCursor in) {
    while (!in.AtEnd()) digest = Join(digest, Of(in.Next()));
    return digest;
  }

  Digest OfParts(const Tree& tree) {
    Digest digest = Start(tree.tag);
    if (IsDefinition(tree.tag)) digest = Mix(digest, OfLocal(tree.address));
    ForEachSubtree(tree, [&](Tree part) {
      digest = Join(digest, Of(part));
      const bool is_member = tree.tag == Tag::kTemplate && IsDefinition(part.tag);
      if (is_member) digest = Mix(digest, OfName(part.content.Nat()));
    });
    return digest;
  }

  Digest OfClass(Tree type) {
    if (type.tag == Tag::kAppliedType) type = type.content.NextUnshared();
    if (type.tag == Tag::kTypeRef) return OfName(type.content.Nat());
    if (type.tag != Tag::kTypeRefSymbol) return kIgnored;
    return OfName(ReadDefinition(trees_.At(type.content.Nat())).name);
  }

  // Locals are told apart by the order in which they first appear.
  Digest OfLocal(Address address) {
    const size_t number = locals_.try_emplace(address, locals_.size()).first->second;
    return Mix(Start(Tag::kTermRefDirect), number);
  }

  Digest OfConstant(const Constant& constant) {
    const Digest kind = Mix(Start(Tag::kIntConst), static_cast<uint8_t>(constant.kind));
    return Mix(Mix(kind, static_cast<uint64_t>(constant.bits)), OfText(constant.text));
  }

  Digest OfName(NameRef name) { return OfText(names_.Get(name)); }

  Digest OfText(Name text) {
    const auto [known, is_new] = texts_.try_emplace(text, Start(Tag::kIdent));
    if (is_new) {
      for (const char c : text.text()) known->second = Mix(known->second, static_cast<uint8_t>(c));
    }
    return known->second;
  }

  TreeSection& trees_;
  NameTable& names_;
  absl::flat_hash_map<Address, Digest> digests_;
  absl::flat_hash_map<Address, size_t> locals_;
  absl::flat_hash_map<Name, Digest> texts_;
  int depth_ = 0;
};

}  // namespace

uint64_t Fingerprint(TreeSection& trees, NameTable& names, const Definition& method) {
  return method.body ? Fingerprinter(trees, names).OfMethod(method, *method.body) : kIgnored;
}

}  // namespace compat::tasty
