#include "classpath/release_input.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "classpath/jar_entries.h"
#include "corpus/corpus.h"
#include "corpus/load.h"
#include "jvm/class_likeness.h"
#include "jvm/class_reader.h"
#include "support/limits.h"
#include "support/parallel.h"
#include "support/text.h"

namespace compat {
namespace {

constexpr std::string_view kOldCats = "org.typelevel:cats-core_3:2.12.0";
constexpr std::string_view kNewCats = "org.typelevel:cats-core_3:2.13.0";

std::vector<std::unique_ptr<ReleaseInput>> LoadBoth(std::string_view a, std::string_view b) {
  std::vector<InputSpec> specs;
  for (const corpus::Jar* jar : {&corpus::FindJar(a), &corpus::FindJar(b)}) {
    specs.push_back({{jar->path}, jar->dependencies});
  }
  return LoadInputs(specs, {});
}

std::string OpenedBy(const ReleaseInput& input) {
  std::vector<std::string> lines = input.DependencyLog();
  std::erase_if(lines, [](const std::string& line) { return !line.starts_with("opened: "); });
  return Join(lines, "\n");
}

TEST(ReleaseInput, SharesWhatReadsAlikeOnBothSides) {
  const auto sides = LoadBoth(kOldCats, kNewCats);
  const auto old_files = ReadJarEntries(corpus::FindJar(kOldCats).path, ".class");
  const auto new_files = ReadJarEntries(corpus::FindJar(kNewCats).path, ".class");
  size_t shared = 0;
  for (const JvmClass* before : sides[0]->LibraryJvmClasses()) {
    const JvmClass* after = sides[1]->FindLibraryJvmClass(before->name);
    if (after == nullptr) continue;
    const auto bytes_in = [&](const std::vector<JarEntry>& files) -> std::string_view {
      const std::string name = Concat(before->name, ".class");
      return std::ranges::lower_bound(files, name, {}, &JarEntry::name)->bytes;
    };
    EXPECT_EQ(before == after, jvm::ReadAlike(bytes_in(old_files), bytes_in(new_files)))
        << before->name;
    const JvmClass own = jvm::ReadClassFile(bytes_in(new_files)).linkable;
    EXPECT_EQ(std::tie(after->flags, after->interfaces, after->fields, after->methods),
              std::tie(own.flags, own.interfaces, own.fields, own.methods))
        << before->name;
    shared += before == after ? 1 : 0;
  }
  EXPECT_GT(shared, 0U);

  // Two compilers wrote the same trees.
  const FullName recompiled = FullName::OfClass("cats.Inject");
  ASSERT_NE(sides[0]->FindLibraryClass(recompiled), nullptr);
  EXPECT_EQ(sides[0]->FindLibraryClass(recompiled), sides[1]->FindLibraryClass(recompiled));

  // From two releases of scala-library.
  const FullName unchanged = FullName::OfClass("scala.Equals");
  ASSERT_NE(sides[0]->FindClass(unchanged), nullptr);
  EXPECT_EQ(sides[0]->FindClass(unchanged), sides[1]->FindClass(unchanged));
  EXPECT_FALSE(sides[0]->SharesDependenciesWith(*sides[1]));
  EXPECT_FALSE(sides[0]->HasSameFilesAs(*sides[1]));
}

TEST(ReleaseInput, OpensADependencyOnlyWhenALookupReachesIt) {
  const auto ujson = corpus::Load("com.lihaoyi:ujson_3:4.0.2");
  ASSERT_NE(ujson->FindClass(FullName::OfClass("ujson.Value")), nullptr);
  EXPECT_EQ(OpenedBy(*ujson), "");
  ASSERT_NE(ujson->FindClass(FullName::OfClass("scala.Option")), nullptr);
  EXPECT_THAT(OpenedBy(*ujson), testing::HasSubstr("scala-library"));
  EXPECT_THAT(OpenedBy(*ujson), testing::Not(testing::HasSubstr("upickle-core")));
}

TEST(ReleaseInput, FindsNestedClassesAndPackageObjectsFromAnyThread) {
  const auto ujson = corpus::Load("com.lihaoyi:ujson_3:4.0.2");
  const std::vector<FullName> names = {
      FullName::OfClass("java.sql.Date"),
      FullName::OfClass("java.util.Map").Companion().Class(Name("Entry")),
      FullName::OfClass("scala.Enumeration").Class(Name("Value")),
      FullName::OfClass("scala.collection.immutable.::").Companion(),
      FullName::OfClass("scala.deriving.Mirror").Companion().Class(Name("Sum")),
  };
  ParallelFor(names.size() * 8, [&](size_t index, unsigned /*worker*/) {
    const FullName name = names[index / 8];
    const ClassDef* found = ujson->FindClass(name);
    EXPECT_TRUE(found != nullptr && found->name == name) << name.Dotted();
  });
  EXPECT_EQ(ujson->FindClass(FullName::OfClass("java.util.Absent")), nullptr);

  const FullName scala = FullName::OfPackage("scala");
  EXPECT_THAT(
      ujson->PackageObjects(scala),
      testing::IsSupersetOf({scala.Object(Name("package")), scala.Object(Name("IArray$package"))}));
  EXPECT_THAT(ujson->DependencyWarnings(), testing::IsEmpty());
}

TEST(ReleaseInput, FindsWithoutAClasspathWhatMavenResolved) {
  for (const corpus::Jar& jar : corpus::PublishedJars()) {
    if (!Contains(jar.name, "circe") && !Contains(jar.name, "guava")) continue;
    const std::vector<InputSpec> specs = {{{jar.path}}};
    const std::string log = Join(LoadInputs(specs, {})[0]->DependencyLog(), "\n");
    for (const std::string& dependency : jar.dependencies) {
      EXPECT_THAT(log, testing::HasSubstr(dependency));
    }
  }
}

TEST(ReleaseInput, ReadsEveryClassButTheLocalOnes) {
  for (const char* name : {"org.scala-lang:scala-library:2.13.18", "com.lihaoyi:ujson_3:4.0.2",
                           "com.google.guava:guava:33.8.0-jre"}) {
    const auto library = corpus::Load(name);
    const auto files = ReadJarEntries(corpus::FindJar(name).path, ".class");
    EXPECT_LT(library->LibraryJvmClasses().size(), files.size());
    for (const auto& [path, bytes] : files) {
      if (library->FindLibraryJvmClass(path.substr(0, path.rfind('.'))) != nullptr) continue;
      // A class inside a local one has no enclosing method of its own.
      EXPECT_TRUE(Contains(bytes, "EnclosingMethod") || Contains(path, "$1$") ||
                  Contains(path, "$$anon$") || path.ends_with("-info.class"))
          << path;
    }
  }
}

TEST(ReleaseInput, PublishedTypesNestFarLessThanTheLimit) {
  uint32_t deepest = 0;
  for (const corpus::Jar& jar : corpus::PublishedJars()) {
    const auto library = corpus::Load(jar.name);
    for (const ClassDef* cls : library->LibraryClasses()) {
      for (const Member& member : cls->members) deepest = std::max(deepest, member.type.depth());
    }
  }
  RecordProperty("deepest", static_cast<int>(deepest));
  EXPECT_GT(deepest, 0U);
  EXPECT_LE(deepest * 10, kMaxNesting);
}

TEST(ReleaseInput, PlacesScala2OverloadsOnTheirOwnLines) {
  const auto library = corpus::Load("org.scala-lang:scala-library:2.13.18");
  const ClassDef& random = *library->FindClass(FullName::OfClass("scala.util.Random"));
  std::vector<uint32_t> lines;
  for (const Member& member : random.members) {
    if (member.name != Name("nextInt")) continue;
    const SourceLocation location = library->Locate(random, member);
    EXPECT_EQ(location.file, "scala/util/Random.scala");
    lines.push_back(location.line);
  }
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_LT(library->Locate(random, random).line, lines[0]);
  EXPECT_LT(lines[0], lines[1]);
}

}  // namespace
}  // namespace compat
