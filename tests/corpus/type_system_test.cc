#include "typing/type_system.h"

#include <algorithm>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/jvm_names.h"
#include "apimodel/printer/printer.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "classpath/release_input.h"
#include "corpus/corpus.h"
#include "corpus/load.h"
#include "gtest/gtest.h"
#include "support/text.h"

// Holds the type operations, and the readers behind them, against what real compilers accepted
// and emitted.

namespace compat {
namespace {

// Counts checks, and keeps the first few that fail.
class Tally {
 public:
  template <typename Explain>
  void Check(bool holds, Explain explain) {
    ++checked_;
    if (!holds && ++failed_ <= kShown) Append(failures_, explain(), '\n');
  }

  void ExpectNoFailure() const {
    testing::Test::RecordProperty("checked", checked_);
    EXPECT_GT(checked_, 0);
    EXPECT_EQ(failed_, 0) << "of " << checked_ << ":\n" << failures_;
  }

 private:
  static constexpr int kShown = 25;
  int checked_ = 0;
  int failed_ = 0;
  std::string failures_;
};

class RealTypes : public testing::TestWithParam<std::string_view> {
 protected:
  std::string Describe(OwnedMember member) {
    const Doubts doubts = types_.TakeDoubts();
    return Concat(member.owner->name, ": ", Print(*library_, *member.owner, *member.member), ' ',
                  Join(doubts.missing, " "), doubts.hit_bound ? " (bound)" : "");
  }

  // Cats is built against these, but its published classpath does not have them.
  bool LacksOnlyCompileTimeDependency() {
    return LacksOnlyCompileTimeDependency(types_.TakeDoubts());
  }
  static bool LacksOnlyCompileTimeDependency(const Doubts& doubts) {
    return !doubts.hit_bound && doubts.missing.size() == 1 &&
           (doubts.missing[0] == "scala.reflect.macros.blackbox.Context" ||
            doubts.missing[0] == "org.typelevel.scalaccompat.annotation.static3");
  }

  template <typename Visit>
  void ForEachMember(Visit visit) {
    for (const ClassDef* cls : library_->LibraryClasses()) {
      for (const Member& member : cls->members) {
        visit(OwnedMember{cls, &member});
        types_.TakeDoubts();
      }
    }
  }

  std::unique_ptr<ReleaseInput> library_ = corpus::Load(GetParam());
  TypeSystem types_{*library_};
  Tally tally_;
};

// The JVM has instructions for their members, and the compiler ignores some of them.
bool IsPrimitiveOrArray(const ClassDef& cls) {
  return cls.name.owner() == FullName::OfPackage("scala") && !cls.IsObject() &&
         Contains(" Array AnyVal Boolean Byte Char Double Float Int Long Short Unit ",
                  Concat(' ', cls.name.name(), ' '));
}

bool IsAbsentFromBytecode(OwnedMember member) {
  const ClassDef& cls = *member.owner;
  if (member->IsType() || IsPrimitiveOrArray(cls)) return true;
  if (member->modifiers.HasAny({Modifier::kInline, Modifier::kMacro, Modifier::kErased})) {
    return true;
  }
  // The compiler knows these as erased, though the standard library does not say so.
  if (member->name == Name("erasedValue") || member->name == Name("unsafeErasedValue")) return true;
  if (member->IsConstructor()) return cls.is_trait;
  // A static object is reached through its own class.
  const bool is_static = cls.language == Language::kJava || (cls.IsObject() && cls.name.IsStatic());
  return member->kind == Member::Kind::kObject && is_static;
}

// Of its namesakes in the class file, a field counting as its getter. Statics are in the companion.
std::vector<std::string> CompiledDescriptors(const Universe& library, OwnedMember term) {
  const std::string name = JvmName(*term.member);
  const std::string expanded = Concat("$$", name);  // A private term that an inner class uses.
  std::vector<std::string> descriptors;
  for (const FullName holder : {term.owner->name, term.owner->name.Companion()}) {
    if (const JvmClass* compiled = library.FindLibraryJvmClass(BinaryName(holder))) {
      for (const JvmMember& method : compiled->methods) {
        if (method.name == name || method.name.ends_with(expanded)) {
          descriptors.emplace_back(method.descriptor);
        }
      }
      for (const JvmMember& field : compiled->fields) {
        if (field.name != name || term->kind == Member::Kind::kDef) continue;
        descriptors.push_back(Concat("()", field.descriptor));
      }
    }
    if (!descriptors.empty() || !holder.IsObject()) break;
  }
  return descriptors;
}

// Scala 3 leaves out an unused outer parameter where only the outer class can call the constructor.
// That depends on the body, and is no API.
bool MayDropOuterParam(const Universe& library, OwnedMember term) {
  if (!term->IsConstructor() || term.owner->language != Language::kScala3) return false;
  for (const ClassDef* cls = term.owner; cls != nullptr && !term.owner->name.IsStatic();
       cls = library.FindLibraryClass(cls->name.owner())) {
    if (term.owner->IsObject() || cls->access.kind == Access::Kind::kPrivate) return true;
  }
  return false;
}

TEST_P(RealTypes, DescriptorsAreThoseOfTheClassFile) {
  ForEachMember([&](OwnedMember term) {
    if (IsAbsentFromBytecode(term)) return;
    const std::vector<std::string> compiled = CompiledDescriptors(*library_, term);
    // An unused private term can be left out.
    if (compiled.empty() && term->access.kind == Access::Kind::kPrivate) return;
    const std::string ours = types_.DescriptorOf(term);
    const auto agrees = [&](const std::string& theirs) {
      return theirs == ours || (MayDropOuterParam(*library_, term) &&
                                theirs == Concat('(', ours.substr(ours.find(';') + 1)));
    };
    tally_.Check(std::ranges::any_of(compiled, agrees) || LacksOnlyCompileTimeDependency(), [&] {
      return Concat(Describe(term), "\n    ", ours, " is not among ", Join(compiled, " "));
    });
  });
  tally_.ExpectNoFailure();
}

TEST_P(RealTypes, EveryTypeResolves) {
  const auto resolves = [&](Type type) { return types_.Expand(type), types_.TakeDoubts(); };
  for (const ClassDef* cls : library_->LibraryClasses()) {
    const auto check = [&](Type type, std::string_view where) {
      if (!type) return;
      const Doubts doubts = resolves(type);
      tally_.Check(doubts.empty() || LacksOnlyCompileTimeDependency(doubts), [&] {
        return Concat(cls->name, ' ', where, ": ", Print(*library_, cls->name, type), " lacks ",
                      Join(doubts.missing, " "));
      });
    };
    for (const Param& param : cls->type_params) check(param.type, param.name.text());
    for (const Type parent : cls->parents) check(parent, "extends");
    for (const Type child : cls->children) check(child, "permits");
    check(cls->self_type, "self");
    for (const Member& member : cls->members) {
      check(member.type, member.name.text());
      check(member.representation, member.name.text());
    }
  }
  tally_.ExpectNoFailure();
}

// `f()` and `f` can override each other.
Type WithoutEmptyClause(Type type) {
  const auto* method = type.As<Method>();
  return method != nullptr && method->params.empty() ? method->result : type;
}

bool CanOverride(OwnedMember member) {
  if (member->access.kind == Access::Kind::kPrivate && !member->access.is_qualified) return false;
  if (member.owner->language == Language::kJava) return member->kind == Member::Kind::kDef;
  return !member->IsConstructor() && !member->Is(Modifier::kDefaultGetter);
}

TEST_P(RealTypes, EveryOverrideConforms) {
  ForEachMember([&](OwnedMember own) {
    if (!CanOverride(own) || IsPrimitiveOrArray(*own.owner)) return;
    bool overrides = false;
    for (const ClassDef* base : types_.Linearization(*own.owner).subspan(1)) {
      for (const Member* member : types_.Declared(*base, own->name)) {
        if (!CanOverride({base, member}) || member->IsType() != own->IsType()) continue;
        const Type inherited = types_.TypeIn(*own.owner, {base, member});
        if (own->IsTerm() && !types_.ParametersMatch(own->type, inherited)) continue;
        overrides = true;
        tally_.Check(types_.IsSubtype(WithoutEmptyClause(own->type), WithoutEmptyClause(inherited)),
                     [&] {
                       return Concat(Describe(own), "\n    against ", base->name, ": ",
                                     Print(*library_, own.owner->name, inherited));
                     });
      }
    }
    // It may override a member of the self type instead.
    if (own->Is(Modifier::kOverride) && !own.owner->self_type) {
      tally_.Check(overrides, [&] { return Concat(Describe(own), " overrides nothing"); });
    }
  });
  tally_.ExpectNoFailure();
}

INSTANTIATE_TEST_SUITE_P(
    Published, RealTypes,
    testing::Values("org.typelevel:cats-core_3:2.13.0", "org.typelevel:cats-core_2.13:2.13.0",
                    "org.typelevel:cats-effect_3:3.6.0", "org.scala-lang:scala-library:2.13.18",
                    "org.scala-lang:scala-library:3.9.0", "org.scala-lang:scala3-compiler_3:3.3.7",
                    "org.scala-lang:scala3-compiler_3:3.8.4",
                    "org.scala-lang:scala-compiler:2.13.18",
                    "org.scala-lang.modules:scala-xml_2.12:2.0.0",
                    "com.google.guava:guava:33.5.0-jre",
                    "compilers/3-3-to-3-9-conformance-table/old",
                    "compilers/3-3-to-3-9-conformance-table/new"));

}  // namespace
}  // namespace compat
