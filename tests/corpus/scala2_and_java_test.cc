#include <algorithm>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/equality.h"
#include "apimodel/jvm_names.h"
#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"
#include "classpath/jar_entries.h"
#include "classpath/release_input.h"
#include "corpus/corpus.h"
#include "corpus/load.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "jvm/class_reader.h"
#include "scala2/pickle_reader.h"
#include "support/text.h"

// Holds the readers of pickles and of Java classes against what scalac and javac wrote.

namespace compat {
namespace {

using testing::ElementsAre;

// The declarations of one jar. A path is `C`, `C$` for the object, or `C$.Nested`, in `lib`.
class ReadJar {
 public:
  explicit ReadJar(std::string_view name) : input_(corpus::Load(name)) {}

  const Universe& universe() const { return *input_; }

  static FullName NameOf(std::string_view path) {
    const size_t dot = path.rfind('.');
    const FullName owner =
        dot == std::string_view::npos ? FullName::OfPackage("lib") : NameOf(path.substr(0, dot));
    const std::string_view last = path.substr(dot + 1);
    return last.ends_with('$') ? owner.Object(Name(last.substr(0, last.size() - 1)))
                               : owner.Class(Name(last));
  }

  const ClassDef& Class(std::string_view path) const {
    const ClassDef* found = input_->FindLibraryClass(NameOf(path));
    if (found == nullptr) throw std::out_of_range(std::string(path));
    return *found;
  }

  const Member& MemberOf(std::string_view path, std::string_view name) const {
    const std::vector<Member>& members = Class(path).members;
    return members.at(std::ranges::find(members, Name(name), &Member::name) - members.begin());
  }

  std::string Line(std::string_view path, std::string_view name) const {
    return Print(*input_, Class(path), MemberOf(path, name), {.annotations = true});
  }

 private:
  std::unique_ptr<ReleaseInput> input_;
};

struct ExpectedLine {
  std::string_view owner;
  std::string_view member;
  std::string_view line;
};

void ExpectLines(const ReadJar& jar, const std::vector<ExpectedLine>& lines) {
  for (const auto& [owner, member, line] : lines) EXPECT_EQ(jar.Line(owner, member), line);
}

// The classes that a class file declares, if it is Java's or holds a pickle.
std::vector<ClassDef> ClassesDeclaredBy(const JarEntry& entry) {
  using enum jvm::ClassFile::Described;
  const jvm::ClassFile file = jvm::ReadClassFile(entry.bytes);
  if (file.described == kHere) return jvm::ReadJavaUnit(entry.bytes).classes;
  if (file.described == kInPickle) return scala2::ReadUnit(file.scala_signature).classes;
  return {};
}

TEST(PicklesAndJava, EveryClassReadsAndNamesItsClassFile) {
  size_t checked = 0;
  for (const auto* jars : {&corpus::FixtureJars(), &corpus::PublishedJars()}) {
    for (const corpus::Jar& jar : *jars) {
      if (Contains(jar.name, "_3:")) continue;
      const std::vector<JarEntry> entries = ReadJarEntries(jar.path, ".class");
      for (const JarEntry& entry : entries) {
        SCOPED_TRACE(Concat(jar.name, ' ', entry.name));
        for (const ClassDef& cls : ClassesDeclaredBy(entry)) {
          if (cls.language == Language::kJava && cls.IsObject()) continue;
          const std::string file = BinaryName(cls) + ".class";
          EXPECT_TRUE(std::ranges::binary_search(entries, file, {}, &JarEntry::name)) << file;
          ++checked;
        }
      }
    }
  }
  EXPECT_GT(checked, 10'000U);
}

TEST(PicklesAndJava, Scala3ShortensLongNamesAsWeDo) {
  const ReadJar jar("compilers/very-long-class-name-loses-method-3-3/old");
  ASSERT_EQ(jar.universe().LibraryClasses().size(), 5U);
  for (const ClassDef* cls : jar.universe().LibraryClasses()) {
    EXPECT_NE(jar.universe().FindLibraryJvmClass(BinaryName(*cls)), nullptr) << BinaryName(*cls);
  }
}

TEST(Pickles, TheSameSourceGivesTheModelOfScala3) {
  for (const std::string_view fixture : {"forms-of-type", "trait-with-fields"}) {
    const ReadJar scala2(Concat("scala2/to-scala-3-", fixture, "/old"));
    const ReadJar scala3(Concat("scala2/to-scala-3-", fixture, "/new"));
    ASSERT_EQ(scala2.universe().LibraryClasses().size(), scala3.universe().LibraryClasses().size());
    for (const ClassDef* pickled : scala2.universe().LibraryClasses()) {
      SCOPED_TRACE(pickled->name.Dotted());
      const ClassDef* found = scala3.universe().FindLibraryClass(pickled->name);
      ASSERT_NE(found, nullptr);
      EXPECT_EQ(pickled->modifiers, found->modifiers - Modifiers{Modifier::kInert});
      EXPECT_EQ(pickled->parents, found->parents);
      EXPECT_EQ(pickled->self_type, found->self_type);
      EXPECT_EQ(pickled->nested, found->nested);
      EXPECT_EQ(pickled->children, found->children);
      for (const Member& member : pickled->members) {
        EXPECT_TRUE(std::ranges::any_of(found->members, [&](const Member& other) {
          return SameApi(member, other);
        })) << member.name.text();
      }
    }
  }
}

TEST(Pickles, FormsThatOnlyScala2Has) {
  const ReadJar jar("scala2/forms-of-scala-2-only-unchanged/old");
  ExpectLines(
      jar, {
               {"Only", "same", "def same: Map[T, T] forSome { type T }"},
               {"Only", "recursive", "def recursive: Class[T] forSome { type T <: Comparable[T] }"},
               {"Only", "inside", "def inside: List[Class[?]]"},
               {"Only", "outside", "def outside: List[Class[T]] forSome { type T }"},
               {"Only", "once", "def once: Class[? <: Only]"},
               {"Only", "lambda", "def lambda[E]: Functor[[X] =>> Either[E, X]]"},
               {"Only", "renamed", "def renamed(@deprecatedName(\"before\") after: Int): Int"},
               {"Logged", "read", "abstract override def read(): Int"},
               {"Cached", "cache", "@transient val cache: Int"},
               {"Cached", "hits", "private[this] var hits: Int"},
               {"Cached", "total", "lazy val total: Int"},
           });
  EXPECT_TRUE(jar.MemberOf("Logged", "lib$Logged$$super$read").Is(Modifier::kSuperAccessor));
  EXPECT_TRUE(jar.MemberOf("Meters$", "+$extension").Is(Modifier::kInvisible));
  EXPECT_TRUE(jar.MemberOf("Functor", "<init>").Is(Modifier::kPrimary));
  EXPECT_TRUE(jar.Class("Token").Is(Modifier::kHasLocalChildren));
  EXPECT_THAT(jar.Class("Only").annotations.at(0).arguments, ElementsAre(Name("7")));
  EXPECT_EQ(jar.MemberOf("UsesSyntax", "ops").type, ClassRef(ReadJar::NameOf("syntax$.Ops")));
}

TEST(JavaClasses, MembersAreAsScalaSeesThem) {
  const ReadJar jar("java/forms-of-declaration-unchanged/old");
  ExpectLines(jar,
              {
                  {"Forms", "current", "var current: B"},
                  {"Forms", "<init>", "protected[lib] def this(x$0: Int)"},
                  {"Forms", "pick",
                   "def pick[T <: B](x$0: List[? <: T], x$1: List[? >: A], x$2: List[?]): T"},
                  {"Forms", "arrays",
                   "def arrays(x$0: Array[A], x$1: Array[Array[Int]]): Array[Object & B]"},
                  {"Forms", "entry", "def entry(): Map.Entry[A, B]"},
                  {"Forms", "inner", "def inner(): Forms[A, B]#Inner[Integer]"},
                  {"Forms", "tagged", "@Forms.Tag(value = \"a\", weight = 2) def tagged(): Unit"},
                  {"Forms.Inner", "<init>", "def this(x$0: Long)"},
                  {"Forms$", "LIMIT", "final val LIMIT = 100"},
                  {"Forms$", "TITLE", "final val TITLE = \"forms\""},
                  {"Forms$", "count", "@SafeVarargs def count[T](x$0: T*): Int"},
                  {"Forms$.Point", "<init>", "def this(x: Int, y: Int)"},
                  {"Forms$.Tag", "<init>", "def this(value: String, weight: Int = ...)"},
              });
  EXPECT_THROW(jar.MemberOf("Forms", "hidden"), std::out_of_range);
  EXPECT_EQ(jar.MemberOf("Forms", "raw").type.As<Method>()->result, Standard().from_java_object);
  EXPECT_EQ(jar.MemberOf("Forms.Inner", "outer").type.As<Method>()->result,
            Type::Of(TypeRef{SelfOf(ReadJar::NameOf("Forms")), Name("B")}));

  const Member& internal = jar.MemberOf("Forms", "internal");
  EXPECT_EQ(internal.access,
            (Access{Access::Kind::kPrivate, false, true, FullName::OfPackage("lib")}));
  EXPECT_NE(internal.FindAnnotation(FullName::OfClass("scala.deprecated")), nullptr);
  EXPECT_EQ(SpelledClass(internal.annotations.back().type.As<Applied>()->arguments[0]),
            FullName::OfClass("java.io.IOException"));
}

TEST(JavaClasses, EnumsRecordsAndSealedTypes) {
  const ReadJar jar("java/forms-of-declaration-unchanged/old");
  EXPECT_THAT(jar.Class("Forms").annotations.at(0).arguments, ElementsAre(Name("-7")));
  EXPECT_THAT(jar.Class("Forms$.Mode").children,
              ElementsAre(SelfOf(ReadJar::NameOf("Forms$.Mode$.ON$")),
                          SelfOf(ReadJar::NameOf("Forms$.Mode$.OFF$"))));
  EXPECT_TRUE(jar.Class("Forms$.Shape").Is(Modifier::kSealed));
  EXPECT_THAT(jar.Class("Forms$.Shape").children,
              ElementsAre(ClassRef(ReadJar::NameOf("Forms$.Point"))));
  EXPECT_FALSE(jar.MemberOf("Forms$.Shape", "area").Is(Modifier::kAbstract));
  EXPECT_TRUE(jar.Class("Forms$.Point").Is(Modifier::kJavaRecord));
  EXPECT_TRUE(jar.Class("Forms$.Tag").Is(Modifier::kJavaAnnotation));
  EXPECT_EQ(jar.Class("Forms$.Nested").access.kind, Access::Kind::kProtected);
}

}  // namespace
}  // namespace compat
