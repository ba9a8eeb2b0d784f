#include "apimodel/type_system.h"

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/jvm_names.h"
#include "apimodel/printer.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "classpath/release_input.h"
#include "corpus/corpus.h"
#include "gtest/gtest.h"
#include "support/text.h"

// Holds the type operations, and the readers behind them, against what real compilers accepted
// and emitted.

namespace compat {
namespace {

std::unique_ptr<ReleaseInput> LoadWithDependencies(const corpus::Jar& jar) {
  const std::vector<InputSpec> specs = {{{jar.path}, jar.dependencies}};
  auto inputs = LoadInputs(specs, {.offline = true});
  if (!inputs.ok()) throw std::runtime_error(inputs.status().ToString());
  return std::move(inputs->front());
}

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

  template <typename Visit>
  void ForEachMember(Visit visit) {
    for (const ClassDef* cls : library_->LibraryClasses()) {
      for (const Member& member : cls->members) {
        visit(OwnedMember{cls, &member});
        types_.TakeDoubts();
      }
    }
  }

  std::unique_ptr<ReleaseInput> library_ = LoadWithDependencies(corpus::FindJar(GetParam()));
  TypeSystem types_{*library_};
  Tally tally_;
};

// Terms for which compilers emit no method, or one whose name they make up.
bool HasNoMethodOfItsOwn(OwnedMember term) {
  const ClassDef& cls = *term.owner;
  if (term->IsType() ||
      term->modifiers.HasAny({Modifier::kInline, Modifier::kMacro, Modifier::kErased})) {
    return true;
  }
  if (term->IsConstructor()) return cls.is_trait;
  if (cls.language == Language::kJava) return term->kind != Member::Kind::kDef;
  return term->kind == Member::Kind::kObject && cls.name.IsStatic() && cls.IsObject();
}

// Their class files are placeholders: the JVM has instructions for their members.
bool IsPrimitiveOrArray(const ClassDef& cls) {
  return cls.name.owner() == FullName::OfPackage("scala") && !cls.IsObject() &&
         Contains(" Array AnyVal Boolean Byte Char Double Float Int Long Short Unit ",
                  Concat(' ', cls.name.name(), ' '));
}

TEST_P(RealTypes, DescriptorsAreThoseOfTheClassFile) {
  ForEachMember([&](OwnedMember term) {
    const ClassDef& cls = *term.owner;
    if (HasNoMethodOfItsOwn(term) || IsPrimitiveOrArray(cls)) return;
    const bool holds_statics = cls.language == Language::kJava && cls.IsObject();
    const JvmClass* compiled =
        library_->FindLibraryJvmClass(BinaryName(holds_statics ? cls.name.Companion() : cls.name));
    ASSERT_NE(compiled, nullptr) << cls.name.Dotted();
    const std::string name = JvmName(*term.member);
    std::vector<std::string_view> descriptors;
    for (const JvmMember& method : compiled->methods) {
      if (method.name == name) descriptors.push_back(method.descriptor);
    }
    // A private term can be a bare field, or be renamed.
    if (descriptors.empty() && term->access.kind == Access::Kind::kPrivate) return;
    const std::string ours = types_.DescriptorOf(term);
    tally_.Check(std::ranges::find(descriptors, ours) != descriptors.end(), [&] {
      return Concat(Describe(term), "\n    ", ours, " is not among ", Join(descriptors, " "));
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
      tally_.Check(doubts.empty(), [&] {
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

bool CanOverride(const Member& member) {
  const bool is_private =
      member.access.kind == Access::Kind::kPrivate && !member.access.is_qualified;
  return !is_private && !member.IsConstructor() && !member.Is(Modifier::kDefaultGetter);
}

TEST_P(RealTypes, EveryOverrideConforms) {
  ForEachMember([&](OwnedMember own) {
    if (!CanOverride(*own.member)) return;
    bool overrides = false;
    for (const ClassDef* base : types_.Linearization(*own.owner).subspan(1)) {
      for (const Member* member : types_.Declared(*base, own->name)) {
        if (!CanOverride(*member) || member->IsType() != own->IsType()) continue;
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
                    "com.google.guava:guava:33.5.0-jre"));

}  // namespace
}  // namespace compat
