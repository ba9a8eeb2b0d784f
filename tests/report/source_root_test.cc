#include "report/source_root.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "report/sample_report.h"

namespace compat {
namespace {

TEST(SourceRoot, SpellsPathsFromTheTopOfTheRepository) {
  namespace fs = std::filesystem;
  const fs::path top = fs::canonical(testing::TempDir()) / Concat("source-root-", getpid());
  for (const char* file :
       {".git/HEAD", "core/src/acme/Parser.scala", "core/src/other/Parser.scala",
        "core/src/flat/Only.java", "core/src/x/package.scala", "core/src/y/package.scala"}) {
    fs::create_directories((top / file).parent_path());
    std::ofstream(top / file) << '\n';
  }
  struct Row {
    std::string root, recorded, relocated;
  };
  for (const Row& row : std::vector<Row>{
           {"", "Parser.scala", "core/src/acme/Parser.scala"},
           {"core/src/", "acme/Parser.scala", "core/src/acme/Parser.scala"},
           {"core", "/home/ci/build/core/src/other/Parser.scala", "core/src/other/Parser.scala"},
           {"core", R"(C:\build\core\src\other\Parser.scala)", "core/src/other/Parser.scala"},
           {"core", "Only.java", "core/src/flat/Only.java"},
           {"core/src", "acme/package.scala", "core/src/acme/package.scala"},
           {"core/src", "src/acme/Gone.scala", "core/src/acme/Gone.scala"},
           {"core", top / "core/Gone.scala", "core/Gone.scala"},
           {"core", "/elsewhere/Gone.scala", "/elsewhere/Gone.scala"},
           {"core", "", ""},
       }) {
    Report report = SampleReport();
    report.breaks[0].finding.location.file = row.recorded;
    RelocateSources(report, std::array{(top / row.root).string()});
    EXPECT_EQ(report.breaks[0].finding.location.file, row.relocated) << row.recorded;
  }
  fs::remove_all(top);
}

}  // namespace
}  // namespace compat
