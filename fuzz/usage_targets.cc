// The readers of code. Whatever class file is accepted is then linked, as an application of its
// own.

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/program.h"
#include "jvm/code_reader.h"
#include "libraries.h"
#include "target.h"
#include "tasty/typed_uses.h"
#include "usage/links/links.h"
#include "usage/links/reachable_code.h"

namespace compat::fuzz {
namespace {

// A public class with one constant for its name, one for itself, and nothing else.
constexpr char kObjectBytes[] =  // NOLINT(modernize-avoid-c-arrays): it has NULs.
    "\xCA\xFE\xBA\xBE\0\0\0\x34\0\3\1\0\x10java/lang/Object\7\0\1\0\1\0\2\0\0\0\0\0\0\0\0\0\0";

class OneClass final : public Program {
 public:
  explicit OneClass(std::string_view bytes)
      : bytes_(bytes), code_(jvm::ReadCode(bytes_, "input")), name_(code_->ReadLinkable().name) {}

  unsigned java_release() const override { return 17; }
  FoundClass Read(std::string_view binary_name) const override {
    if (binary_name == name_) return {&artifact_, jvm::ReadCode(bytes_, "input")};
    if (binary_name != "java/lang/Object") return {};
    return {&jdk_, jvm::ReadCode({kObjectBytes, sizeof(kObjectBytes) - 1}, "Object")};
  }

  std::span<const Artifact> artifacts() const override { return {&artifact_, 1}; }
  std::span<const std::string_view> ApplicationClasses() const override { return {&name_, 1}; }
  std::vector<Clash> Clashes() const override { return {}; }
  bool HasPackage(const Artifact& /*in*/, std::string_view /*directory*/) const override {
    return true;
  }
  std::span<const Need> DirectNeeds(const Artifact& /*of*/) const override { return {}; }
  std::span<const Need> IndirectNeeds(const Artifact& /*of*/) const override { return {}; }
  std::optional<bool> Defines(const Need& /*need*/, std::string_view /*name*/) const override {
    return std::nullopt;
  }

 private:
  std::string bytes_;
  std::unique_ptr<JvmCode> code_;
  std::string_view name_;
  Artifact artifact_{Artifact::Role::kApplication, "input"};
  Artifact jdk_{Artifact::Role::kJdk, "JDK"};
};

void FuzzCode(std::string_view input) {
  const OneClass program(input);
  usage::ReachableCode code(program);
  usage::LinkFindings(program, code);
}

void FuzzTypedUses(std::string_view input) {
  tasty::ReadTypedUses(input, {}, [](const TypedUse&) {});
}

std::vector<std::string> SeedsEnding(const Fixture& fixture, std::string_view suffix) {
  std::vector<std::string> seeds;
  for (JarEntry& entry : EntriesOf(fixture.after, suffix)) seeds.push_back(std::move(entry.bytes));
  return seeds;
}

}  // namespace

std::span<const Target> UsageTargets() {
  static constexpr auto kTargets = std::to_array<Target>({
      {"class-code", FuzzCode,
       [](const Fixture& fixture) { return SeedsEnding(fixture, ".class"); }},
      {"typed-uses", FuzzTypedUses,
       [](const Fixture& fixture) { return SeedsEnding(fixture, ".tasty"); }},
  });
  return kTargets;
}

}  // namespace compat::fuzz
