#include "checker/config/config_file.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checker/cli/settings.h"
#include "checker/config/exemption_writer.h"
#include "refusal.h"
#include "support/limits.h"

namespace compat {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

ConfigFile ConfigOf(std::string_view text) { return ParseConfig(UserFile("ci/c.yml", text)); }

TEST(ConfigFile, ReadsEveryFieldOfAnExemption) {
  const Exemption entry = ConfigOf(R"(# why
exemptions:
  - symbol: p.C.*
    rule: missing-member
    level: [binary, source]
    signature: (Int, String)
    direction: forward
    until: 1.10
    reason: >
      Long
      gone.
)")
                              .exemptions.at(0);
  EXPECT_EQ(entry.pattern, "p.C.*");
  EXPECT_EQ(entry.rule, FindRule("missing-member"));
  EXPECT_EQ(entry.levels, (Levels{Level::kBinary, Level::kSource}));
  EXPECT_EQ(entry.signature, "(Int, String)");
  EXPECT_EQ(entry.directions, Directions{Direction::kForward});
  EXPECT_EQ(entry.until.text(), "1.10");
  EXPECT_EQ(entry.reason, "Long gone.");
  EXPECT_EQ(entry.Origin(), "ci/c.yml:3");
}

TEST(ConfigFile, ResolvesPathsFromItsOwnFolder) {
  const ConfigFile config = ConfigOf("old: g:a:1,a.jar\nclasspath: [/x.jar, '@cp:lib/*']\n");
  const Options options = ApplySettings(config.settings, Command::kCheck);
  EXPECT_THAT(options.old_release, ElementsAre("g:a:1", "ci/a.jar"));
  EXPECT_THAT(options.classpath, ElementsAre("/x.jar", "@ci/cp", "ci/lib/*"));
}

TEST(ConfigFile, ExpandsAliasesAndMerges) {
  const ConfigFile config = ConfigOf(
      "exemptions:\n- &a {symbol: a, reason: &r R}\n- {symbol: b, reason: *r}\n- {<<: *a, symbol: "
      "c}");
  ASSERT_EQ(config.exemptions.size(), 3);
  EXPECT_EQ(config.exemptions[1].reason, "R");
  EXPECT_EQ(config.exemptions[2].pattern, "c");
  EXPECT_EQ(config.exemptions[2].reason, "R");
}

TEST(ConfigFile, MayBeEmpty) {
  for (const char* text :
       {"", "\xEF\xBB\xBF", "# none\n", "---\n", "exemptions:", "exemptions: []\n---\n"}) {
    EXPECT_TRUE(ConfigOf(text).exemptions.empty()) << text;
  }
}

TEST(ConfigFile, NamesTheLineAndTheCure) {
  for (const auto& [text, message] : std::to_array<std::pair<const char*, const char*>>({
           {"\nexemption: []", "c.yml:2: unknown key 'exemption'; did you mean 'exemptions'?"},
           {"fail_on_hazards: true", "did you mean 'fail-on-hazards'?"},
           {"offline: maybe", "c.yml:1: offline: 'maybe' is not true or false"},
           {"level:\n- binary\n- sauce",
            "c.yml:3: level: unknown level 'sauce'; did you mean 'source'?"},
           {"format: [text, json]", "'format' takes one value"},
           {"reason: x", "can only be given on the command line"},
           {"offline: true\noffline: false", "c.yml:2: the key 'offline' is given twice"},
           {"offline: true\n---\njobs: 1", "c.yml:3: this is outside the first YAML document"},
           {"- symbol: a", "expected a key such as 'exemptions:'"},
           {"exemptions:\n  symbol: a", "takes a list"},
           {"exemptions:\n- symbl: a", "c.yml:2: unknown key 'symbl'; did you mean 'symbol'?"},
           {"exemptions:\n- symbol: a\n  rule: missing-membr",
            "c.yml:3: unknown rule 'missing-membr'; did you mean 'missing-member'?"},
           {"exemptions:\n- symbol: a", "c.yml:2: this exemption has no 'reason'"},
           {"exemptions:\n- reason: a", "has no 'symbol'"},
           {"exemptions:\n- symbol: a\n  level: []", "c.yml:3: 'level' takes one value"},
           {"exemptions:\n- {symbol: a, mima: b}", "cannot have both"},
           {"exemptions:\n- {mima: a, kind: MissingClass}", "did you mean 'MissingClassProblem'?"},
           {"exemptions:\n- symbol: *\n  reason: a", "in quotes"},
           {"exemptions:\n- symbol: **.f\n  reason: a", "in quotes"},
           {"exemptions:\n- symbol: p.List.::\n  reason: a", "in quotes"},
           {"exemptions:\n- symbol: &&\n  reason: a", "in quotes"},
           {"exemptions:\n- symbol: !x\n  reason: a", "in quotes"},
           {"exemptions:\n\t- symbol: a", "not tabs"},
           {"modules:\n- {name: a, new: a.jar, jobs: 1}", "at the top of the file"},
           {"modules:\n- {name: a, new: a}\n- {name: a, new: b}",
            "c.yml:3: there is another module"},
           {"modules: [{name: core, new: a}]\nexemptions: [{symbol: a, reason: b, module: cor}]",
            "did you mean 'core'?"},
           {"\n# caf\xE9\n", "c.yml:2: a character of this line is not valid UTF-8"},
           {"offline: true\x04\njobs: x", "control character"},
           {"new: a\nmodules: [{name: a, new: a}]", "c.yml:1: this would not be checked"},
           {"a: &a [*a]", "within its anchor"},
       })) {
    const std::string_view bytes = text;
    EXPECT_THAT(RefusalOf([&] { ConfigOf(bytes); }), HasSubstr(message)) << text;
  }
}

TEST(ConfigFile, HasLimits) {
  std::string doubling = "a0: &a0 [x, x]\n";
  for (int i = 1; i < 40; ++i) {
    Append(doubling, 'a', i, ": &a", i, " [*a", i - 1, ", *a", i - 1, "]\n");
  }
  EXPECT_THAT(RefusalOf([&] { ConfigOf(doubling); }), HasSubstr("aliases expanded"));
  EXPECT_THAT(RefusalOf([] { ConfigOf(std::string(kMaxYamlNesting + 1, '[')); }),
              HasSubstr("nesting"));
  EXPECT_THAT(RefusalOf([] { ConfigOf(std::string(2 * kMaxYamlValueBytes, 'a')); }),
              HasSubstr("a value"));
  EXPECT_THAT(RefusalOf([] { ConfigOf(std::string(kMaxUserFileBytes + 1, ' ')); }),
              HasSubstr("size limit"));
}

TEST(ConfigFile, MayBeLongJson) {
  const std::vector entries(
      5, Concat(R"({"symbol": "a", "reason": ")", std::string(kMaxYamlValueBytes / 4, 'x'), "\"}"));
  EXPECT_EQ(ConfigOf(Concat(R"({"exemptions": [)", Join(entries, ","), "]}")).exemptions.size(), 5);
}

std::string WithOneAdded(std::string_view text) {
  const std::vector<Exemption> added = {{.pattern = "p.N", .reason = "R"}};
  return WithExemptionsAdded(UserFile("c.yml", text), added);
}

TEST(ExemptionWriter, KeepsWhatWasThere) {
  for (const auto& [before, after] : std::to_array<std::pair<const char*, const char*>>({
           {"", "exemptions:\n  - symbol: p.N\n    reason: R\n"},
           {"# a\njobs: 1", "# a\njobs: 1\nexemptions:\n  - symbol: p.N\n    reason: R\n"},
           {"---\njobs: 1\n...\n",
            "---\njobs: 1\nexemptions:\n  - symbol: p.N\n    reason: R\n...\n"},
           {"exemptions: [] # a\n", "exemptions: # a\n  - symbol: p.N\n    reason: R\n"},
           {"exemptions:", "exemptions:\n  - symbol: p.N\n    reason: R\n"},
           {"exemptions:\n- symbol: a # b\n  reason: |\n    # c\n\n# d\njobs: 1\n",
            "exemptions:\n- symbol: a # b\n  reason: |\n    # c\n- symbol: p.N\n  reason: R\n\n# "
            "d\njobs: 1\n"},
           {"\xEF\xBB\xBF"
            "exemptions:\r\n",
            "\xEF\xBB\xBF"
            "exemptions:\r\n  - symbol: p.N\r\n    reason: R\r\n"},
           {"exemptions: [{symbol: a, reason: b}]",
            "exemptions: [\n    {symbol: p.N, reason: R},{symbol: a, reason: b}]"},
           {"{jobs: 1}", "{exemptions: [\n    {symbol: p.N, reason: R}],jobs: 1}"},
       })) {
    EXPECT_EQ(WithOneAdded(before), after);
  }
}

TEST(ExemptionWriter, WritesAnyTextSoThatItReadsBack) {
  for (const char* text : {"p.List.::", "*", "a #b", R"(say "\n")", "two\nlines", "null", "1.10",
                           "a, [b]", "\x1b[31m", "\xC3\xA9t\xC3\xA9 \xF0\x9F\x98\x80"}) {
    const std::vector<Exemption> added = {{.pattern = text, .signature = text, .reason = text}};
    for (const char* layout : {"", "{}"}) {
      const Exemption read =
          ConfigOf(WithExemptionsAdded(UserFile("c.yml", layout), added)).exemptions.at(0);
      EXPECT_THAT((std::array{read.pattern, read.signature, read.reason}), ::testing::Each(text));
    }
  }
}

TEST(ExemptionWriter, RefusesALayoutThatItWouldDamage) {
  EXPECT_THAT(RefusalOf([] { WithOneAdded("{exemptions: null}"); }), HasSubstr("left as it was"));
}

}  // namespace
}  // namespace compat
