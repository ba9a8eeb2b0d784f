#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/container/inlined_vector.h"
#include "apimodel/name.h"
#include "apimodel/type.h"
#include "tasty/trees/file.h"
#include "tasty/trees/kind_of_term.h"
#include "tasty/trees/scopes.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

// Turns trees into types.
//
// Guarantees: a type as written and the same type as inferred give one handle; every ParamRef is
// inside its binder; no type is deeper than kMaxNesting. A local definition cannot be named from
// outside, so a reference to one gives what is known of it: its type, upper bound or parent.
class TypeReader {
 public:
  TypeReader(File& file, const KindOfTerm& kind_of_term)
      : file_(file), kind_of_term_(kind_of_term), scopes_(file.trees.size()) {}

  TreeSection& trees() { return file_.trees; }
  NameTable& names() { return file_.names; }

  // Requires a type, a type tree or a path.
  Type Read(const Tree& tree);
  // The class that a constructor call makes, with its type arguments. Also takes a type.
  Type ReadInstantiated(Tree tree);
  // `prefix.name` for a term, which may be a package.
  Type SelectTerm(Type prefix, Name name);

  // Reads the type parameters that open a TEMPLATE, and keeps them in scope.
  std::vector<Param> ReadClassParams(FullName owner, TreeCursor& in);
  // What `super` means in the class.
  void DeclareParents(FullName owner, const std::vector<Type>& parents) {
    parents_[owner] = parents;
  }

  // A Method, or the result alone if the DEFDEF has no clause.
  Type ReadSignature(const Definition& method);
  Type ReadConstructor(const Definition& constructor, FullName owner, size_t type_param_count);

  // The types of the file's methods, by which a body can tell their overloads apart.
  void DeclareSignature(Address method, Type type) { signatures_[method] = type; }
  Type SignatureAt(Address method) const {
    const auto found = signatures_.find(method);
    return found != signatures_.end() ? found->second : Type();
  }
  // Calls `read` with the parameters of a DEFDEF in scope, as they are in its signature.
  void WithParamsOf(const Definition& method, absl::FunctionRef<void()> read);

  struct Opaque {
    Type bounds;
    Type representation;
  };
  Opaque ReadOpaque(Tree tree);

 private:
  using Types = absl::InlinedVector<Type, 8>;
  using Params = absl::InlinedVector<Param, 8>;
  using Clauses = absl::InlinedVector<Clause, 4>;
  using Refinements = absl::InlinedVector<Refinement, 4>;
  using Trees = absl::InlinedVector<Tree, 8>;

  // type_reader.cc
  Type ReadParamType(const Tree& tree);  // Unlike Read, it can give Repeated.
  Type Decode(Tree tree);
  Type ReadApplied(TreeCursor in);
  Type ReadAnnotated(TreeCursor in);
  Type ReadBounds(Tree tree);
  Types ReadAll(TreeCursor in);
  template <typename Node>
  Type ReadPair(TreeCursor in);

  // type_reader_paths.cc
  Type ReadReference(Tree tree);
  Type ReadSymbolReference(Tree tree);
  Type ReadTypeOfOwner(TreeCursor in);
  Type SelectType(Type prefix, NameRef name);
  Type ReadThis(Tree tree);
  Type ReadSuper(TreeCursor in);
  Type ReadBound(Address binder, uint32_t index);
  Type ReadLocal(Address address);
  Type Approximate(const Definition& local);

  // type_reader_binders.cc
  Param ReadParam(const Definition& definition);
  Params ReadParams(const Scopes::Binder& binder, std::span<const Tree> definitions);
  std::pair<Clauses, Params> ReadClauses(const Scopes::Binder& binder, TreeCursor in);
  Params ReadLambdaParams(const Scopes::Binder& binder, TreeCursor& in);
  Clause ReadInferredParams(const Scopes::Binder& binder, Tree tree, Params& params);
  Type ReadWrittenLambda(TreeCursor in);
  Type ReadInferredLambda(Tree tree);
  Type ReadMethodType(Tree tree);

  // type_reader_structures.cc
  Type ReadRefined(Tree tree);
  Refinement ReadWrittenRefinement(const Definition& definition);
  Refinement ReadInferredRefinement(TreeCursor in);
  Type ReadMatch(Tree tree);
  Type ReadMatchCase(Tree tree);
  void FindPatternVariables(Tree pattern, Trees& variables);

  File& file_;
  const KindOfTerm& kind_of_term_;
  Scopes scopes_;
  absl::flat_hash_map<std::pair<FullName, Name>, Type> class_params_;
  absl::flat_hash_map<FullName, std::vector<Type>> parents_;
  absl::flat_hash_map<Address, Type> signatures_;
  absl::flat_hash_set<Address> locals_being_read_;
  int depth_ = 0;
};

}  // namespace compat::tasty
