#include "tasty/unit_reader.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "tasty/inline/inline_bodies.h"
#include "tasty/member_reader.h"
#include "tasty/trees/modifiers.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {
namespace {

// The compiler refines the self type of a class with its opaque types, and gives a bare `self =>`
// the type of the class. Source declared neither.
Type DeclaredSelfType(const ClassDef& owner, Type self) {
  if (const auto* refined = self.As<Refined>()) {
    absl::flat_hash_set<Name> opaque;
    for (const Member& member : owner.members) {
      if (member.kind == Member::Kind::kOpaqueType) opaque.insert(member.name);
    }
    std::vector<Refinement> declared(refined->refinements.begin(), refined->refinements.end());
    std::erase_if(declared, [&](const Refinement& r) { return opaque.contains(r.name); });
    self = declared.empty() ? refined->parent
                            : Type::Of(Refined{refined->binder, refined->parent, declared});
  }
  return self == OwnType(owner.name, owner.type_params.size()) ? Type() : self;
}

// An object is a value followed by its class, and some of what source says is on the value alone.
void AdoptModifiers(const Declaration& value, ClassDef& object) {
  constexpr Modifiers kOfTheValue = {Modifier::kGiven, Modifier::kImplicit, Modifier::kCase};
  object.modifiers |= value.modifiers & kOfTheValue;
  object.access = value.access;
  if (object.annotations.empty()) object.annotations = value.annotations;
}

bool IsSetByInitializer(const Definition& definition) {
  if (definition.tag != Tag::kValDef) return definition.tag == Tag::kParam;
  return definition.body && !definition.Has(Tag::kLazy) && !definition.Has(Tag::kObject);
}

class UnitReader {
 public:
  UnitReader(const Header& header, File& file, const KindOfTerm& kind_of_term)
      : header_(header), file_(file), types_(file, kind_of_term) {}

  Unit Read() && {
    unit_.compiler = header_.compiler;
    unit_.source_file = file_.attributes.source_file;
    ReadPackage(FullName(), file_.trees.TopLevel());
    ReadInlineBodies(types_, unit_);
    return std::move(unit_);
  }

 private:
  void ReadPackage(FullName package, TreeCursor in) {
    const NestingGuard guard(depth_);
    Declaration value;
    while (!in.AtEnd()) {
      Tree tree = in.Next();
      if (tree.tag == Tag::kPackage) {
        Tree path = tree.content.Next();
        const auto* inner = types_.Read(path).As<PackageRef>();
        if (inner == nullptr) Unexpected(path, "a package");
        ReadPackage(inner->package, tree.content);
      } else if (tree.tag == Tag::kValDef) {
        ReadModifiers(types_, ReadDefinition(tree), value = {});
      } else if (tree.tag == Tag::kTypeDef) {
        ReadClass(package, ReadDefinition(tree), &value);
      } else if (tree.tag != Tag::kImport && tree.tag != Tag::kExport) {
        Unexpected(tree, "a top-level definition");
      }
    }
  }

  // `value` is the definition before this one, if there is any.
  FullName ReadClass(FullName owner, const Definition& definition, const Declaration* value) {
    const NestingGuard guard(depth_);
    if (definition.type.tag != Tag::kTemplate) Unexpected(definition.type, "a class");
    const Name name = file_.names.Get(definition.name);
    ClassDef result;
    result.name = definition.Has(Tag::kObject) ? owner.Object(name) : owner.Class(name);
    result.is_trait = definition.Has(Tag::kTrait);
    result.language = file_.attributes.is_java ? Language::kJava : Language::kScala3;
    result.erases_as_scala2 = file_.attributes.is_scala2_library;
    result.format_minor = static_cast<uint16_t>(header_.minor);

    const size_t place = unit_.classes.size();
    unit_.classes.emplace_back();
    result.modifiers.Set(Modifier::kInert, result.is_trait && !result.erases_as_scala2);
    ReadTemplate(definition.type.content, result);

    const EncodedFacts facts = ReadModifiers(types_, definition, result);
    if (result.IsObject() && value != nullptr) AdoptModifiers(*value, result);
    if (unit_.source_file.empty()) unit_.source_file = facts.source_file.text();
    ReadChildren(facts.children, result);
    return (unit_.classes[place] = std::move(result)).name;
  }

  void ReadTemplate(TreeCursor in, ClassDef& owner) {
    owner.type_params = types_.ReadClassParams(owner.name, in);
    while (in.At(IsParamOrClauseMark)) ReadStatement(in.Next(), owner);
    while (!in.AtEnd() && !in.At(EndsParents)) {
      owner.parents.push_back(types_.ReadInstantiated(in.Next()));
    }
    types_.DeclareParents(owner.name, owner.parents);

    std::optional<Tree> self;
    if (in.At(Tag::kSelfDef)) self = in.Next();
    if (in.At(Tag::kDefDef)) {
      ReadStatement(in.Next(), owner);
      if (!owner.members.empty() && owner.members.back().IsConstructor()) {
        owner.members.back().modifiers.Add(Modifier::kPrimary);
      }
    }
    while (!in.AtEnd()) ReadStatement(in.Next(), owner);

    if (self && !owner.IsObject()) {
      self->content.Nat();
      owner.self_type = DeclaredSelfType(owner, types_.Read(self->content.Next()));
    }
  }

  void ReadStatement(const Tree& tree, ClassDef& owner) {
    if (tree.tag == Tag::kImport || tree.tag == Tag::kExport) return;
    if (!IsDefinition(tree.tag)) return owner.modifiers.Remove(Modifier::kInert);
    const Definition definition = ReadDefinition(tree);
    if (IsSetByInitializer(definition)) owner.modifiers.Remove(Modifier::kInert);
    if (definition.type.tag == Tag::kTemplate) {
      const Member* value = owner.members.empty() ? nullptr : &owner.members.back();
      owner.nested.push_back(ReadClass(owner.name, definition, value));
    } else if (IsMember(definition, file_.names)) {
      owner.members.push_back(ReadMember(types_, definition, owner));
    }
  }

  // A class that is listed as its own child stands for children that have no name.
  void ReadChildren(const std::vector<Tree>& last_first, ClassDef& parent) {
    for (const Tree& tree : last_first) {
      const Type child = types_.Read(tree);
      const bool is_local = tree.tag == Tag::kTypeRefDirect || tree.tag == Tag::kTermRefDirect;
      if (is_local || SpelledClass(child) == parent.name) {
        parent.modifiers.Add(Modifier::kHasLocalChildren);
      } else {
        parent.children.push_back(child);
      }
    }
    std::ranges::reverse(parent.children);
  }

  const Header& header_;
  File& file_;
  TypeReader types_;
  Unit unit_;
  int depth_ = 0;
};

}  // namespace

Unit ReadDeclarations(const Header& header, File& file, const KindOfTerm& kind_of_term) {
  return UnitReader(header, file, kind_of_term).Read();
}

}  // namespace compat::tasty
