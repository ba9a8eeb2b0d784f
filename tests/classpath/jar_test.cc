#include "classpath/files/jar.h"

#include <zip.h>

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "classpath/files/class_directory.h"
#include "classpath/files/manifest.h"
#include "classpath/library/provenance.h"
#include "classpath/scratch.h"
#include "support/files.h"
#include "support/limits.h"

namespace compat::classpath {
namespace {

using Files = std::map<std::string, std::string>;

const Files kSampleFiles = {
    {"a/B.class", std::string(500, 'b')},
    {"a/b/Ünïcode.class", "some text, some text, some text"},
    {"empty", ""},
};

// Written by libzip, so that our reader is held against another implementation.
std::string Zip(const Files& files, int method = ZIP_CM_DEFLATE, std::string_view comment = "") {
  const Scratch scratch;
  const std::string path = scratch.Path("written.jar");
  zip_t* archive = zip_open(path.c_str(), ZIP_CREATE, nullptr);
  for (const auto& [name, bytes] : files) {
    zip_source_t* source = zip_source_buffer(archive, bytes.data(), bytes.size(), 0);
    const auto index = static_cast<zip_uint64_t>(zip_file_add(archive, name.c_str(), source, 0));
    EXPECT_EQ(zip_set_file_compression(archive, index, method, 0), 0);
  }
  zip_set_archive_comment(archive, comment.data(), static_cast<zip_uint16_t>(comment.size()));
  EXPECT_EQ(zip_close(archive), 0);
  return ReadFile(path, kMaxEntryBytes);
}

Files FilesOf(const Archive& archive) {
  Files files;
  for (size_t i = 0; i < archive.names().size(); ++i) {
    files.emplace(archive.names()[i], archive.Read(i));
  }
  return files;
}

Files Unzip(std::string bytes, unsigned java_release = 17) {
  return FilesOf(Jar(FileBytes(std::move(bytes)), java_release));
}

TEST(Jar, ReadsWhatLibzipWrites) {
  for (const int method : {ZIP_CM_STORE, ZIP_CM_DEFLATE, ZIP_CM_BZIP2}) {
    const std::string zip = Zip(kSampleFiles, method, "a comment");
    EXPECT_EQ(Unzip(zip), kSampleFiles) << method;
    EXPECT_EQ(Unzip("#!/bin/sh\nexec java -jar \"$0\"\n" + zip), kSampleFiles) << method;
  }
}

TEST(Jar, MendsNamesAndDropsDirectories) {
  const std::string zip = Zip({{"./a/B", "1"}, {"c\\D", "2"}, {"/e/F", "3"}, {"g/", ""}});
  EXPECT_EQ(Unzip(zip), (Files{{"a/B", "1"}, {"c/D", "2"}, {"e/F", "3"}}));
  EXPECT_THAT(DirectoriesOfJar(ZipDirectory(zip)), testing::IsSupersetOf({"a/", "c/", "e/"}));
}

TEST(Jar, NoDamagedByteChangesWhatIsRead) {
  for (const int method : {ZIP_CM_STORE, ZIP_CM_DEFLATE}) {
    const std::string zip = Zip(kSampleFiles, method);
    for (size_t at = 0; at < zip.size(); ++at) {
      EXPECT_THROW(Unzip(zip.substr(0, at)), CannotCheck) << at;
      for (const unsigned flipped : {0x01U, 0x80U, 0xFFU}) {
        std::string damaged = zip;
        damaged[at] = static_cast<char>(static_cast<uint8_t>(damaged[at]) ^ flipped);
        EXPECT_EQ(Attempt([&] { return Unzip(damaged); }).value_or(kSampleFiles), kSampleFiles)
            << at;
      }
    }
  }
}

TEST(Jar, TakesTheNewestVersionThatTheJvmWould) {
  Files files = {
      {"A", "base"},
      {"META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\nmulti-release: TRUE\r\n"},
      {"META-INF/versions/11/A", "11"},
      {"META-INF/versions/21/A", "21"},
      {"META-INF/versions/9/A", "9"},
      {"META-INF/versions/9/only/B", "9"},
  };
  for (const auto& [release, expected] :
       {std::pair{8U, "base"}, {9, "9"}, {17, "11"}, {25, "21"}}) {
    EXPECT_EQ(Unzip(Zip(files), release)["A"], expected);
  }
  EXPECT_THAT(DirectoriesOfJar(ZipDirectory(Zip(files))), testing::Contains("only/"));

  files["META-INF/MANIFEST.MF"] = "Manifest-Version: 1.0\n\nName: A\nMulti-Release: true\n";
  EXPECT_EQ(Unzip(Zip(files))["A"], "base");
}

TEST(Jar, RefusesAnOverlongName) {
  EXPECT_THAT([] { Unzip(Zip({{std::string(kMaxEntryNameBytes + 1, 'a'), ""}})); },
              FailsWith("exceeds the limit"));
}

TEST(Provenance, IsNotThatOfAShadedLibrary) {
  const Jar jar(FileBytes(Zip({{"META-INF/maven/org.other/diff/pom.properties",
                                "groupId=org.other\nartifactId=diff\nversion=4.15\n"}})),
                17);
  const auto coordinates = [&](const char* path) {
    return TraceProvenance(path, jar, {}).coordinates.ToString();
  };
  EXPECT_EQ(coordinates("/x/compiler-2.13.16.jar"), ":compiler:2.13.16");
  EXPECT_EQ(coordinates("/x/renamed-4.15.jar"), "org.other:diff:4.15");
  EXPECT_EQ(coordinates("/x/old.jar"), "org.other:diff:4.15");
}

TEST(Manifest, JoinsContinuedLines) {
  EXPECT_EQ(ManifestAttribute("A: 1\r\nB: 2.\r\n 3\r\nC: 4", "b"), "2.3");
  EXPECT_EQ(ManifestAttribute("A: 1\n B: 2\n", "B"), "");
}

TEST(ClassDirectory, FollowsLinksButNotInCircles) {
  const Scratch scratch;
  scratch.Write("classes/a/B.class", "b");
  scratch.Write("elsewhere/D.class", "d");
  std::filesystem::create_directory_symlink(scratch.Path("elsewhere"), scratch.Path("classes/c"));
  std::filesystem::create_directory_symlink(scratch.Path("classes"), scratch.Path("classes/a/up"));
  EXPECT_EQ(FilesOf(ClassDirectory(scratch.Path("classes"))),
            (Files{{"a/B.class", "b"}, {"c/D.class", "d"}}));
}

}  // namespace
}  // namespace compat::classpath
