#include "typing/erasure.h"

#include <algorithm>
#include <optional>

#include "apimodel/type_builders.h"
#include "support/limits.h"
#include "typing/as_seen_from.h"
#include "typing/dealias.h"
#include "typing/erased_lattice.h"
#include "typing/hierarchy.h"
#include "typing/known_names.h"
#include "typing/resolution.h"
#include "typing/tuples.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

ErasedType ErasedFunction(size_t arity) {
  static const FullName large = FullName::OfClass("scala.runtime.FunctionXXL");
  return {arity > kMaxSpelledArity ? large : NumberedClass("Function", arity)};
}

ErasedType ErasedClass(FullName name) {
  const KnownNames& known = Known();
  if (name == known.any || name == known.any_val || name == known.matchable ||
      name == known.singleton || name == known.any_kind || name == known.pure) {
    return {known.object};
  }
  if (name.owner() != known.scala) return {name};
  if (name == known.unit) return {known.boxed_unit};
  if (name == known.tuple || name == known.non_empty_tuple || name == known.tuple_cons) {
    return {known.product};
  }
  for (const char* stem : {"Function", "ContextFunction"}) {
    if (const auto arity = ArityOf(name, stem)) return ErasedFunction(*arity);
  }
  return {name};
}

const Member* FieldOf(const ClassDef& value_class) {
  const auto field = std::ranges::find_if(value_class.members, [](const Member& member) {
    return member.IsTerm() && member.Is(Modifier::kParamAccessor);
  });
  return field != value_class.members.end() ? &*field : nullptr;
}

class Eraser {
 public:
  Eraser(Context& context, Language rules) : context_(context), rules_(rules) {}

  ErasedType EraseAnew(Type type) {
    type = DealiasOpaque(context_, type);
    if (type.Is<ByName>()) return ErasedFunction(0);
    if (const auto* repeated = type.As<Repeated>()) return EraseRepeated(*repeated);
    // Only Scala 2 lets the self type count.
    if (const auto* self = type.As<ThisType>(); self != nullptr && rules_ != Language::kScala2) {
      return Of(ClassRef(self->owner));
    }
    if (const auto* both = type.As<AndType>()) return EraseIntersection(context_, *both, rules_);
    if (const auto* either = type.As<OrType>()) {
      const ErasedType left = Of(either->left);
      return ErasedUnion(context_, left, Of(either->right));
    }
    if (const auto* lambda = type.As<Lambda>()) {
      return Of(Substitute(lambda->body, lambda->binder, Open(type)));
    }
    if (const auto* method = type.As<Method>()) {
      return Of(Substitute(method->result, method->binder, Open(type)));
    }
    if (const auto arity = PolyFunctionArity(type)) return ErasedFunction(*arity);
    if (const ClassDef* cls = NamedClass(context_, type)) return EraseInstance(type, *cls);
    if (const Type bound = UpperBound(context_, type)) return Of(bound);
    const FullName spelled = SpelledClass(type);
    return ErasedClass(spelled.IsRoot() ? Known().object : spelled);
  }

 private:
  ErasedType Of(Type type) { return Erase(context_, type, rules_); }

  ErasedType EraseRepeated(const Repeated& repeated) {
    if (rules_ == Language::kJava) return ArrayOf(repeated.element);
    // It is `scala.Seq`, which Scala 2.13 made immutable.
    static const Type seq = ClassRef(FullName::OfClass("scala.Seq"));
    static const FullName immutable = FullName::OfClass("scala.collection.immutable.Seq");
    if (rules_ == Language::kScala3) return {immutable};
    const ClassDef* cls = context_.trail.Ignoring([&] { return ClassOf(context_, seq); });
    return {cls != nullptr ? cls->name : immutable};
  }

  std::optional<size_t> PolyFunctionArity(Type type) {
    const auto* refined = type.As<Refined>();
    if (refined == nullptr || refined->refinements.empty()) return std::nullopt;
    if (SpelledClass(Dealias(context_, refined->parent)) != Known().poly_function) {
      return std::nullopt;
    }
    return std::ranges::count_if(
        ParamsOf(refined->refinements.back().type), [](const Param& param) {
          return !param.type.Is<Bounds>() && !param.flags.Has(ParamFlag::kErased);
        });
  }

  ErasedType EraseInstance(Type type, const ClassDef& cls) {
    const auto* applied = type.As<Applied>();
    if (cls.name == Known().array && applied != nullptr) return EraseArray(applied->arguments[0]);
    if (cls.name == Known().tuple_cons) {
      static const FullName large = FullName::OfClass("scala.runtime.TupleXXL");
      if (const auto arity = TupleArity(type)) {
        return {*arity > kMaxSpelledArity ? large : NumberedClass("Tuple", *arity)};
      }
    }
    if (rules_ != Language::kJava && IsValueClass(context_, cls)) return Unwrap(type, cls);
    return ErasedClass(cls.name);
  }

  // The compiler does not look through an alias of EmptyTuple at the end of the chain.
  std::optional<size_t> TupleArity(Type chain) {
    for (size_t length = 0; length < kMaxNesting; ++length) {
      if (IsEmptyTupleObject(chain)) return length;
      const Type dealiased = Dealias(context_, chain);
      if (const Applied* cons = AsTupleCons(dealiased)) {
        chain = cons->arguments[1];
        continue;
      }
      const auto* rest = dealiased.As<Applied>();
      if (rest == nullptr || !IsTupleClass(SpelledClass(dealiased))) break;
      return length + rest->arguments.size();
    }
    return std::nullopt;
  }

  ErasedType Unwrap(Type instance, const ClassDef& value_class) {
    const Member* field = FieldOf(value_class);
    if (field == nullptr) return {value_class.name};
    const ErasedType declared = Of(field->type);
    if (SpelledClass(Dealias(context_, field->type)) == Known().array) return declared;
    const Type seen = AsSeenFrom(context_, field->type, value_class.name, instance);
    if (seen == field->type || PrimitiveOf(declared) != nullptr) return declared;
    const ErasedType actual = Boxed(seen);
    const Primitive* primitive = PrimitiveOf(actual);
    return primitive != nullptr ? ErasedType{primitive->box} : actual;
  }

  // The erasure in which a value class stays itself.
  ErasedType Boxed(Type type) {
    const Type plain = DealiasOpaque(context_, type);
    const ClassDef* cls = plain.Is<OrType>() ? nullptr : ClassOf(context_, plain);
    return cls != nullptr && IsValueClass(context_, *cls) ? ErasedType{cls->name} : Of(type);
  }

  ErasedType EraseArray(Type element) {
    if (rules_ != Language::kJava && IsGenericElement(context_, element, rules_)) {
      return {Known().object};
    }
    return ArrayOf(element);
  }

  ErasedType ArrayOf(Type element) {
    ErasedType erased = Boxed(element);
    const bool is_bottom = erased.name == Known().nothing || erased.name == Known().null;
    if (is_bottom && rules_ == Language::kScala2) erased.name = Known().object;
    ++erased.dimensions;
    return erased;
  }

  Context& context_;
  Language rules_;
};

}  // namespace

Language ErasureRulesOf(const ClassDef& cls) {
  return cls.erases_as_scala2 ? Language::kScala2 : cls.language;
}

ErasedType Erase(Context& context, Type type, Language rules) {
  const ErasedType object = {Known().object};
  if (!type) return object;
  return context.erasures.Get({type, rules}, object,
                              [&] { return Eraser(context, rules).EraseAnew(type); });
}

ErasedType EraseResult(Context& context, Type type, Language rules) {
  if (Dealias(context, type) == Standard().unit) return {Known().unit};
  return Erase(context, type, rules);
}

Type DealiasOpaque(Context& context, Type type) {
  const Trail::Step step(context.trail);
  type = Dealias(context, type);
  const Type reference = ConstructorOf(type);
  if (!step || !reference.Is<TypeRef>()) return type;
  const Meaning meaning = MeaningOf(context, reference);
  const OwnedMember opaque = meaning.referent.member;
  if (!opaque || !opaque->representation) return type;
  const Type representation = AsSeenFrom(context, opaque->representation, opaque.owner->name,
                                         meaning.prefix ? meaning.prefix : PrefixOf(reference));
  const auto* applied = type.As<Applied>();
  return DealiasOpaque(
      context, applied != nullptr ? Apply(representation, applied->arguments) : representation);
}

}  // namespace compat::typing
