#pragma once

#include <optional>
#include <span>
#include <vector>

#include "apimodel/declaration.h"
#include "diff/declarations/reshaping.h"
#include "diff/declarations/successor.h"
#include "diff/declarations/workspace.h"
#include "surface/reach.h"
#include "typing/type_system.h"

namespace compat {

// An ancestor that clients could see, whose instance is not what it was.
struct AncestorChange {
  FullName ancestor;
  Type before;
  Type after;  // No type if it is no longer an ancestor.
};

// Both versions of a class that clients can extend or implement.
struct Extensible {
  const ClassDef* before;
  const ClassDef* after;
};

// An old class and its successor. Types are compared in the new universe: an old type gets there
// through OldMeaning, which frees it from the old universe's aliases.
class ClassPair {
 public:
  ClassPair(Workspace& workspace, const ClassDef& before);

  const ClassDef& before() const { return before_; }
  bool HasSuccessor() const { return successor_.cls != nullptr; }
  // Where there is none, why one might exist all the same.
  const Doubts& successor_doubts() const { return successor_doubts_; }
  // Requires a successor.
  const ClassDef& after() const { return *successor_.cls; }
  // What now bears the old name: the class, or the alias or val that leads to it.
  const Declaration& NamedAfter() const;
  bool Moved() const { return HasSuccessor() && after().name != before_.name; }

  bool ClientsCan(ClassUse use) const { return uses_.Has(use); }
  bool Gained(Modifier modifier) const { return !before_.Is(modifier) && after().Is(modifier); }
  bool Lost(Modifier modifier) const { return before_.Is(modifier) && !after().Is(modifier); }

  Workspace& workspace() const { return workspace_; }
  const Sides& sides() const { return workspace_.sides; }
  TypeSystem& old_types() const { return sides().before.types; }
  TypeSystem& types() const { return sides().after.types; }

  // These two record no doubt about a class that is missing. Its name stays in the type, and raises
  // the doubt in whichever question needs it.
  Type OldMeaning(Type old_type) const;
  Type NewMeaning(Type new_type) const;
  // Whether two types need no closer look: they read the same and no alias in them has changed.
  bool Unchanged(Type old_type, Type new_type) const;
  // Whether an old type would mean the same if the new version had written it.
  bool KeepsItsMeaning(Type old_type) const;
  // The type of a new member on the successor.
  Type NewTypeOf(OwnedMember member) const;
  // The type of the successor's instances.
  Type NewSelf() const;

  bool InheritsDifferently() const { return inherits_differently_; }
  // Nearest first, and without those that are reported on a parent.
  std::span<const AncestorChange> ChangedAncestors() const;
  // The ancestors that the old class lacked. Those that are missing are not among them.
  std::vector<const ClassDef*> GainedAncestors() const;
  // Those that are missing, and that the old class lacked.
  Doubts GainedGaps() const;
  // Whether the type parameters differ in number or order. OldMeaning and NewMeaning then speak
  // only of those that both versions have.
  bool TypeParametersReshaped() const { return reshaping_.has_value(); }
  const Reshaping& reshaping() const { return *reshaping_; }
  // What became of an old type parameter; null if it was dropped.
  const Param* NewTypeParameter(uint32_t old_index) const;
  // Whether the header or the members differ in any way.
  bool Changed() const;
  // This class and its descendants, as far as clients can extend them.
  std::vector<Extensible> ExtensibleAtOrBelow() const;

 private:
  bool FindTypeParametersReshaped() const;
  std::vector<AncestorChange> FindChangedAncestors() const;
  std::optional<AncestorChange> FindChangeOf(const ClassDef& ancestor) const;
  bool IsLostByParent(FullName ancestor) const;
  Doubts WithoutSharedGaps(Doubts doubts) const;

  Workspace& workspace_;
  const ClassDef& before_;
  EnumSet<ClassUse> uses_;
  Successor successor_;
  Doubts successor_doubts_;
  bool inherits_differently_ = false;
  std::optional<Reshaping> reshaping_;
  mutable std::optional<Doubted<std::vector<AncestorChange>>> changed_ancestors_;
};

}  // namespace compat
