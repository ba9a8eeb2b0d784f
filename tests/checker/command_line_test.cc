#include "checker/cli/command_line.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checker/cli/settings.h"
#include "checker/text/words.h"
#include "checker/text/yaml.h"
#include "refusal.h"

namespace compat {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::UnorderedElementsAreArray;

Options OptionsOf(std::string_view words) {
  const std::vector<std::string_view> arguments = SplitList(words, ' ');
  const CommandLine line = ParseCommandLine({arguments.begin(), arguments.end()});
  return ApplySettings(line.settings, line.command);
}

TEST(CommandLine, TakesOptionsAnywhere) {
  const Options options = OptionsOf(
      "-cp x.jar:y.jar a.jar,b.jar --level=binary -f --classpath [z].jar c.jar --level source "
      "--offline");
  EXPECT_THAT(options.old_release, ElementsAre("a.jar", "b.jar"));
  EXPECT_THAT(options.new_release, ElementsAre("c.jar"));
  EXPECT_THAT(options.classpath, ElementsAre("x.jar", "y.jar", "[z].jar"));
  EXPECT_EQ(options.levels, (Levels{Level::kBinary, Level::kSource}));
  EXPECT_EQ(options.directions, Directions{Direction::kForward});
  EXPECT_TRUE(options.offline);
}

TEST(CommandLine, TakesValuesAsTheyAre) {
  EXPECT_EQ(OptionsOf("--reason [a,b]").reason, "[a,b]");
  EXPECT_EQ(OptionsOf("--reason -v").reason, "-v");
  EXPECT_THAT(OptionsOf("-- -a.jar [b,c].jar").old_release, ElementsAre("-a.jar"));
  EXPECT_FALSE(OptionsOf("--offline=false").offline);
}

TEST(CommandLine, LetsTheFileToWriteBeLeftOut) {
  EXPECT_EQ(OptionsOf("a.jar b.jar --write-exemptions").write_exemptions, "");
  EXPECT_EQ(OptionsOf("a.jar b.jar --write-exemptions --reason x").write_exemptions, "");
  EXPECT_EQ(OptionsOf("--write-exemptions e.yml a.jar b.jar").write_exemptions, "e.yml");
}

TEST(CommandLine, SaysWhatIsWrong) {
  for (const auto& [words, message] : std::to_array<std::pair<const char*, const char*>>({
           {"--levl binary", "unknown option '--levl'; did you mean '--level'?"},
           {"--format jsn", "did you mean 'json'?"},
           {"--version-scheme semver", "early-semver, semver-spec"},
           {"--level", "--level"},
           {"--level ,", "no level is named"},
           {"--jobs 0", "--jobs: '0' is not a number from 1"},
           {"--report out.json", "FORMAT=FILE"},
           {"--old-version one", "not a version"},
           {"--internal-package p.*", "dotted name"},
           {"-b -f", "--direction is given twice"},
           {"-g", "--level tasty,source"},
           {"-j", "--format json"},
           {"--filters f", "use --mima-filters"},
           {"a.jar b.jar c.jar", "takes OLD NEW"},
           {"a.jar b.jar --docs", "--docs is not an option of a check"},
           {"why a.jar", "`why` takes JAR SYMBOL"},
           {"explian x", "no such file or command"},
       })) {
    const std::string_view line = words;
    EXPECT_THAT(RefusalOf([&] { OptionsOf(line); }), HasSubstr(message)) << words;
  }
}

std::vector<std::string> PropertiesOf(const YamlNode& schema) {
  std::vector<std::string> keys;
  for (const YamlNode& property : schema.Find("properties")->children) keys.push_back(property.key);
  return keys;
}

std::vector<std::string> KeysWith(OptionTrait trait, std::vector<std::string> keys) {
  for (const OptionSpec* option : AllOptions()) {
    if (option->Is(trait)) keys.emplace_back(option->name);
  }
  return keys;
}

TEST(ConfigSchema, HasTheKeysAndChoicesOfTheOptionTable) {
  const YamlNode schema = ParseYaml(UserFile::Read("schemas/config.schema.json"));
  const YamlNode& definitions = *schema.Find("definitions");
  EXPECT_THAT(PropertiesOf(schema), UnorderedElementsAreArray(KeysWith(OptionTrait::kLasting,
                                                                       {"exemptions", "modules"})));
  EXPECT_THAT(PropertiesOf(*definitions.Find("module")),
              UnorderedElementsAreArray(KeysWith(OptionTrait::kPerModule, {"name"})));
  for (const YamlNode& property : schema.Find("properties")->children) {
    const YamlNode* names = property.Find("enum");
    if (names == nullptr) continue;
    EXPECT_EQ(Join(names->children, ",", [](const YamlNode& name) { return name.text; }),
              Join(FindOption(property.key)->choices(), ","));
  }
}

}  // namespace
}  // namespace compat
