#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "apimodel/type.h"
#include "scala2/pickle.h"
#include "scala2/symbols.h"

namespace compat::scala2 {

// Turns a pickle's types into the model's.
//
// A parameter is a symbol that some type lists; it means a ParamRef only while that type is being
// read. So an entry that holds a binder or a parameter is remembered only for the scope that it was
// read in, and no parameter is ever seen outside its binder.
class TypeReader {
 public:
  TypeReader(Pickle& pickle, Symbols& symbols);

  Pickle& pickle() { return pickle_; }
  Symbols& symbols() { return symbols_; }

  // The type of a value, or the right-hand side or bounds of a type.
  Type Read(Ref ref);
  // The type of a val or def, with all its clauses in one Method.
  Type ReadSignature(Ref ref);
  // A Constant; for a constant of a Java enum, a TermRef.
  Type ReadLiteral(Ref ref);

  // Makes the symbols mean the type parameters of `owner` from now on.
  void DeclareClassParams(FullName owner, std::span<const Ref> params);
  Param ReadParam(Ref ref);

 private:
  using Types = absl::InlinedVector<Type, 4>;
  using Params = absl::InlinedVector<Param, 4>;
  using Serial = uint32_t;  // Each opening of a binder has its own.
  static constexpr Serial kEverywhere = 0;

  // The scope of one binder, open for as long as this lives.
  class Scope {
   public:
    // `depth` counts the open binders among which this one is numbered.
    Scope(TypeReader& reader, BinderId& depth);
    ~Scope();
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

    BinderId id() const { return depth_ - 1; }
    void Bind(std::span<const Ref> symbols);

   private:
    TypeReader& reader_;
    BinderId& depth_;
    Serial outer_;
    absl::InlinedVector<std::pair<Ref, Type>, 4> shadowed_;
  };

  // For a type entry, what it was read as; for a symbol, the parameter that it means.
  struct Slot {
    Type type;
    Serial scope = kEverywhere;
    bool is_being_widened = false;
  };

  Type Decode(Ref ref);
  Types ReadAll(Fields in);
  Type ReadAnnotated(Fields in);
  Type ReadIntersection(Fields parents);

  // type_reader_paths.cc
  Type ReadThis(Ref ref);
  Type ReadTypeRef(Fields in);
  Type ReadReference(Ref prefix, Ref ref);
  Type ReadPathTo(const Symbol& symbol, Ref prefix);
  Type ReadProjectedAlias(Ref prefix, Name name);
  bool IsShadowed(Ref prefix, const Symbol& symbol);
  Type FindParam(Ref symbol);
  Type Widen(const Symbol& symbol);

  // type_reader_binders.cc
  Params ReadParams(Scope& scope, std::span<const Ref> symbols);
  Type ReadLambda(Fields in);
  Type ReadExistential(Fields in);
  Type ReadRefined(Fields in);
  Refinement ReadRefinement(const Symbol& symbol);

  Pickle& pickle_;
  Symbols& symbols_;
  std::vector<Slot> slots_;  // By entry.
  BinderId binder_depth_ = 0;
  // Most existentials become wildcards, so they are numbered apart, where they displace nothing.
  BinderId existential_depth_ = BinderId{1} << 16U;
  Serial scope_ = kEverywhere + 1;
  Serial last_scope_ = scope_;
  uint64_t scope_uses_ = 0;  // Grows whenever an answer depends on the scope.
  int depth_ = 0;
};

}  // namespace compat::scala2
