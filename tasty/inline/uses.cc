#include "tasty/inline/uses.h"

#include <cstdint>
#include <tuple>

#include "absl/container/flat_hash_set.h"
#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "tasty/inline/selection.h"
#include "tasty/inline/staging.h"

namespace compat::tasty {
namespace {

enum class Stage : uint8_t { kClient, kCompiler };

class UseFinder {
 public:
  UseFinder(TypeReader& types, const MethodIndex& methods) : types_(types), methods_(methods) {}

  std::vector<InlineUse> Find(const Tree& body) && {
    Visit(body, Stage::kClient);
    while (!macro_code_.empty()) {
      const Definition method = ReadDefinition(types_.trees().At(macro_code_.back()));
      macro_code_.pop_back();
      if (method.body) Visit(*method.body, Stage::kCompiler);
    }
    return std::move(uses_);
  }

 private:
  void Visit(const Tree& link, Stage stage) {
    const Tree tree = types_.trees().Unshare(link);
    if (tree.tag == Tag::kImport || tree.tag == Tag::kAnnotation) return;
    if (!visited_.emplace(tree.address, stage).second) return;
    const NestingGuard guard(depth_);
    if (const auto staged = AsQuoteOrSplice(types_.names(), tree)) {
      return Visit(staged->body, staged->is_quote ? Stage::kClient : Stage::kCompiler);
    }
    if (stage == Stage::kClient) {
      NoteTypes(tree);
      NoteMember(tree);
    } else {
      NoteMacroCall(tree);
    }
    // `this` names its class, and that class's owners are no concern of the body's.
    if (tree.tag == Tag::kThis) return;
    ForEachSubtree(tree, [&](const Tree& part) { Visit(part, stage); });
  }

  void NoteTypes(Tree tree) {
    TreeCursor& in = tree.content;
    using enum Tag;
    switch (tree.tag) {
      case kTypeRef:
      case kTypeRefIn:
      case kTypeRefSymbol:
      case kSelectTpt:
      case kThis: return Add(InlineUse::Kind::kType, types_.Read(tree));
      case kTemplate:
        while (in.At(IsParamOrClauseMark)) in.Next();
        while (!in.AtEnd() && !in.At(EndsParents)) {
          Add(InlineUse::Kind::kParent, types_.ReadInstantiated(in.Next()));
        }
        return;
      case kLambda:
        in.Next();  // The method. If a type follows, the lambda implements it.
        if (!in.AtEnd()) Add(InlineUse::Kind::kParent, types_.Read(in.Next()));
        return;
      default: return;
    }
  }

  void NoteMember(const Tree& tree) {
    const Selection selection = ReadSelection(types_, tree);
    if (!selection.owner.Is<PackageRef>()) {
      return Add(InlineUse::Kind::kMember, selection.owner, selection.name);
    }
    const Type object = types_.SelectTerm(selection.owner, selection.name);
    if (object.Is<TermRef>()) Add(InlineUse::Kind::kType, object);
  }

  void NoteMacroCall(const Tree& tree) {
    const Selection selection = ReadSelection(types_, tree);
    if (!selection.owner) return;
    const auto overloads = methods_.find(std::pair(SpelledClass(selection.owner), selection.name));
    if (overloads != methods_.end() && called_.insert(overloads->first).second) {
      macro_code_.insert(macro_code_.end(), overloads->second.begin(), overloads->second.end());
    }
  }

  void Add(InlineUse::Kind kind, Type owner, Name member = {}) {
    if (owner && known_.emplace(kind, owner, member).second) uses_.push_back({kind, owner, member});
  }

  TypeReader& types_;
  const MethodIndex& methods_;
  std::vector<InlineUse> uses_;
  absl::flat_hash_set<std::tuple<InlineUse::Kind, Type, Name>> known_;
  absl::flat_hash_set<std::pair<Address, Stage>> visited_;
  absl::flat_hash_set<MethodIndex::key_type> called_;
  std::vector<Address> macro_code_;
  int depth_ = 0;
};

}  // namespace

MethodIndex IndexMethods(const Unit& unit) {
  MethodIndex methods;
  for (const ClassDef& owner : unit.classes) {
    for (const Member& member : owner.members) {
      if (member.kind != Member::Kind::kDef) continue;
      methods[std::pair(owner.name, member.name)].push_back(member.origin);
    }
  }
  return methods;
}

std::vector<InlineUse> FindUses(TypeReader& types, const MethodIndex& methods, const Tree& body) {
  return UseFinder(types, methods).Find(body);
}

}  // namespace compat::tasty
