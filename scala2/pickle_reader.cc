#include "scala2/pickle_reader.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/type_builders.h"
#include "scala2/members.h"
#include "scala2/packing.h"
#include "scala2/pickle.h"
#include "scala2/symbols.h"
#include "scala2/type_reader.h"

namespace compat::scala2 {
namespace {

class UnitReader {
 public:
  UnitReader(std::string_view pickle, const KindOfTerm& kind_of_term)
      : pickle_(pickle), symbols_(pickle_, kind_of_term), types_(pickle_, symbols_) {}

  // All type parameters are declared first, since a member may mention those of any class.
  Unit Read() && {
    FindClasses(symbols_.roots());
    Unit unit;
    unit.classes.reserve(classes_.size());
    for (const FoundClass& found : classes_) unit.classes.push_back(ReadClass(found));
    return unit;
  }

 private:
  struct FoundClass {
    const Symbol* symbol;
    FullName name;
    Refs type_params;
    Ref info;
  };

  FullName NameOf(Ref ref) {
    const std::optional<FullName> name = symbols_.FullNameOf(ref);
    if (!name) pickle_.Unexpected(ref, "a class or an object");
    return *name;
  }

  void FindClasses(const Refs& members) {
    for (const Ref ref : members) {
      const Symbol& symbol = symbols_[ref];
      if (symbol.tag == Tag::kObjectSymbol) object_values_.emplace(NameOf(ref), &symbol);
      if (symbol.tag != Tag::kClassSymbol) continue;
      FoundClass found{.symbol = &symbol, .name = NameOf(ref), .info = symbol.info};
      if (pickle_.TagOf(found.info) == Tag::kPolyType) {
        Fields in = pickle_.Open(found.info);
        found.info = in.Next();
        found.type_params = ReadRefs(in);
        types_.DeclareClassParams(found.name, found.type_params);
      }
      classes_.push_back(std::move(found));
      FindClasses(symbol.owned);
    }
  }

  ClassDef ReadClass(const FoundClass& found) {
    const Symbol& symbol = *found.symbol;
    ClassDef result{ReadDeclaration(types_, symbol)};
    result.name = found.name;
    result.is_trait = symbol.Has(Flag::kTrait);
    result.language = Language::kScala2;
    result.erases_as_scala2 = true;
    result.format_minor = pickle_.minor_version();
    if (result.is_trait) result.modifiers.Add(Modifier::kAbstract);
    if (result.IsObject()) AdoptObjectValue(result);

    for (const Ref param : found.type_params) result.type_params.push_back(types_.ReadParam(param));
    result.parents = ReadParents(found.info);
    if (symbol.self_type != kNoRef && !result.IsObject()) ReadSelfType(symbol.self_type, result);
    if (symbol.children != kNoRef) ReadChildren(symbol.children, result);
    ReadMembers(types_, symbol, result);
    for (const Ref ref : symbol.owned) {
      if (symbols_[ref].tag == Tag::kClassSymbol) result.nested.push_back(NameOf(ref));
    }
    return result;
  }

  // An object is a value and a class, and some of what source says is on the value alone.
  void AdoptObjectValue(ClassDef& object) {
    const auto found = object_values_.find(object.name);
    if (found == object_values_.end()) return;
    Declaration value = ReadDeclaration(types_, *found->second);
    object.access = value.access;
    object.modifiers |= value.modifiers & Modifiers{Modifier::kImplicit, Modifier::kCase};
    if (object.annotations.empty()) object.annotations = std::move(value.annotations);
  }

  std::vector<Type> ReadParents(Ref info) {
    if (pickle_.TagOf(info) != Tag::kClassInfo) pickle_.Unexpected(info, "a class's parents");
    Fields in = pickle_.Open(info);
    in.Next();  // The class itself.
    std::vector<Type> parents;
    while (!in.AtEnd()) {
      const Type parent = types_.Read(in.Next());
      parents.push_back(parent == Standard().any_ref ? Standard().object : parent);
    }
    return parents;
  }

  // For `self: T =>` the pickle holds `C with T`, and for a bare `self =>` the class.
  void ReadSelfType(Ref stored, ClassDef& owner) {
    const Type own = OwnType(owner.name, owner.type_params.size());
    const Type self = types_.Read(stored);
    if (self == own) return;
    const auto* both = self.As<AndType>();
    owner.self_type = both != nullptr && both->left == own ? both->right : self;
  }

  // Children are listed by name. Entries are in source order, as far as this pickle has them.
  void ReadChildren(Ref entry, ClassDef& parent) {
    Fields in = pickle_.Open(entry);
    in.Next();  // The parent.
    Refs children = ReadRefs(in);
    std::ranges::stable_sort(children, {},
                             [&](Ref ref) { return symbols_[ref].IsExternal() ? kNoRef : ref; });
    for (const Ref ref : children) {
      if (const std::optional<FullName> child = symbols_.FullNameOf(ref)) {
        parent.children.push_back(child->IsObject() ? SelfOf(*child) : ClassRef(*child));
      } else {
        parent.modifiers.Add(Modifier::kHasLocalChildren);
      }
    }
  }

  Pickle pickle_;
  Symbols symbols_;
  TypeReader types_;
  std::vector<FoundClass> classes_;  // Outer ones first.
  absl::flat_hash_map<FullName, const Symbol*> object_values_;
};

}  // namespace

Unit ReadUnit(std::string_view signature, const KindOfTerm& kind_of_term) {
  return ReadUnpacked(Unpack(signature), kind_of_term);
}

Unit ReadUnpacked(std::string_view pickle, const KindOfTerm& kind_of_term) {
  return UnitReader(pickle, kind_of_term).Read();
}

}  // namespace compat::scala2
