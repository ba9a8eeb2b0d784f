#include <cstdlib>
#include <memory>
#include <string>
#include <vector>

#include "classpath/release_input.h"
#include "classpath/scratch.h"
#include "support/short_cuts.h"
#include "support/text.h"

namespace compat::classpath {
namespace {

using namespace std::string_literals;

// `public class A`, with no superclass and no members.
const std::string kClassA =
    "\xCA\xFE\xBA\xBE\0\0\0\x34\0\3\1\0\1A\7\0\1\0\x21\0\2\0\0\0\0\0\0\0\0\0\0"s;

class SharingTest : public testing::Test {
 protected:
  SharingTest() {
    setenv("HOME", home_.Path().c_str(), 1);
    for (const char* folder : {"old", "new"}) home_.Write(Concat(folder, "/A.class"), kClassA);
    std::string class_b = kClassA;
    class_b[class_b.find('A')] = 'B';
    home_.Write("dependency/B.class", class_b);
  }

  std::vector<std::unique_ptr<ReleaseInput>> Load(const char* old_side,
                                                  const char* new_side) const {
    const std::vector<InputSpec> specs = {{{home_.Path(old_side)}, {home_.Path("dependency")}},
                                          {{home_.Path(new_side)}, {home_.Path("dependency")}}};
    return LoadInputs(specs, {});
  }

  // How many of a class, a dependency's class and the dependencies the two sides share.
  int Shared(const char* old_side, const char* new_side) const {
    const auto sides = Load(old_side, new_side);
    const auto is_shared = [&](const char* name) {
      return sides[0]->FindJvmClass(name) == sides[1]->FindJvmClass(name) ? 1 : 0;
    };
    return is_shared("A") + is_shared("B") + (sides[0]->SharesDependenciesWith(*sides[1]) ? 1 : 0);
  }

  void WritePom(const char* side, const char* version) const {
    home_.Write(Concat(side, ".pom"),
                Concat("<project><dependencies><dependency><groupId>g</groupId><artifactId>absent"
                       "</artifactId><version>",
                       version, "</version></dependency></dependencies></project>"));
  }

  Scratch home_;
};

TEST_F(SharingTest, TheTestSwitchTurnsAllOfItOff) {
  if (ShortCutsAllowed()) {
    EXPECT_EQ(Shared("old", "new"), 3);
  }
  // The switch is read once, so this needs a process of its own.
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  setenv("COMPAT_CHECK_NO_SHORT_CUTS", "1", 1);
  EXPECT_EXIT(std::_Exit(Shared("old", "new") + Shared("old", "old")), testing::ExitedWithCode(0),
              "");
  unsetenv("COMPAT_CHECK_NO_SHORT_CUTS");
}

TEST_F(SharingTest, DependenciesThatAreInNoCacheMayDiffer) {
  const auto share_dependencies = [&] {
    const auto sides = Load("old", "new");
    return sides[0]->SharesDependenciesWith(*sides[1]);
  };
  WritePom("old", "1");
  WritePom("new", "1");
  EXPECT_TRUE(share_dependencies());
  WritePom("new", "2");
  EXPECT_FALSE(share_dependencies());
  WritePom("old", "<unclosed>");
  WritePom("new", "<unclosed>");
  EXPECT_FALSE(share_dependencies());
}

}  // namespace
}  // namespace compat::classpath
