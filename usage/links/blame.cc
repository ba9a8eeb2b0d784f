#include "usage/links/blame.h"

#include <algorithm>
#include <array>
#include <vector>

#include "support/text.h"
#include "support/text_pieces.h"
#include "support/version_order.h"

namespace compat::usage {
namespace {

// Likelihoods. Those below them count the words that a package shares with a dependency's name.
constexpr int kDefinesTheClass = 1000;
constexpr int kHasThePackage = 100;

bool IsInOtherVersion(const Need& need) {
  if (need.on_class_path == nullptr || need.on_class_path->version.empty()) return false;
  const std::string& present = need.on_class_path->version;
  if (IsVersionRange(need.version)) return !IsInVersionRange(present, need.version);
  return !need.version.empty() && std::is_neq(CompareVersions(present, need.version));
}

bool IsAbsentAndOptional(const Need& need) {
  return need.on_class_path == nullptr && need.kind != Need::Kind::kRequired;
}

std::vector<std::string_view> WordsOf(std::string_view text) {
  static constexpr std::array<std::string_view, 10> kCommon = {
      "org", "com", "io", "net", "apache", "google", "github", "scala", "api", "core"};
  std::vector<std::string_view> words;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of("./-_"));
    if (!word.empty() && std::ranges::count(kCommon, word) == 0) words.push_back(word);
    text.remove_prefix(std::min(text.size(), word.size() + 1));
  }
  return words;
}

Blame BlameOn(const Artifact& user, const Need& need) {
  const std::string wanted = Concat(need.name, need.version.empty() ? "" : " ", need.version);
  if (need.on_class_path != nullptr) {
    return {Concat(user.label, " was built against ", wanted, ", and ", need.on_class_path->version,
                   " is on the class path")};
  }
  if (need.kind == Need::Kind::kRequired) {
    return {Concat(user.label, " needs ", wanted, ", which is not on the class path")};
  }
  return {
      Concat(user.label, " uses its ", need.kind == Need::Kind::kProvided ? "provided" : "optional",
             " dependency ", wanted, ", which is absent"),
      true};
}

}  // namespace

Blame Blamer::BlameOnJava(const Artifact& user) const {
  const unsigned release = program_.java_release();
  return {Concat(user.label, " was built for another Java than ",
                 release != 0 ? Concat(release) : "this one")};
}

int Blamer::Likelihood(const Need& need, std::string_view binary_name) const {
  if (const std::optional<bool> defines = program_.Defines(need, binary_name)) {
    return *defines ? kDefinesTheClass : -1;
  }
  const std::string_view package = DirectoryOf(binary_name);
  if (need.on_class_path != nullptr && program_.HasPackage(*need.on_class_path, package)) {
    return kHasThePackage;
  }
  const std::string name = Concat(need.group, '.', need.name);
  const std::vector<std::string_view> words = WordsOf(name);
  const auto is_shared = [&](std::string_view word) {
    return std::ranges::count(words, word) != 0;
  };
  const std::vector<std::string_view> own = WordsOf(package);
  if (own.empty() || !is_shared(own.front())) return 0;
  return static_cast<int>(std::ranges::count_if(own, is_shared));
}

Blamer::Suspect Blamer::Likeliest(const Artifact& user, std::string_view binary_name) const {
  Suspect suspect;
  const auto consider = [&](std::span<const Need> needs, bool is_direct) {
    for (const Need& need : needs) {
      if (need.on_class_path != nullptr && !IsInOtherVersion(need)) continue;
      const int likelihood = Likelihood(need, binary_name);
      // Every class path has some jar in another version, or excluded far down.
      const int least = need.on_class_path != nullptr || !is_direct ? 1 : 0;
      const bool is_likelier = likelihood > suspect.likelihood ||
                               (likelihood == suspect.likelihood && !IsAbsentAndOptional(need));
      if (likelihood >= least && is_likelier) suspect = {&need, likelihood};
    }
  };
  consider(program_.DirectNeeds(user), true);
  if (suspect.likelihood <= 0) consider(program_.IndirectNeeds(user), false);
  return suspect;
}

Blame Blamer::Explain(const Artifact& user, std::string_view binary_name) const {
  if (binary_name.starts_with("java/")) return BlameOnJava(user);
  const auto [suspect, likelihood] = Likeliest(user, binary_name);
  if (likelihood > 0) return BlameOn(user, *suspect);

  // With no name to go by, a package that is there has lost a class.
  const std::string_view package = DirectoryOf(binary_name);
  for (const Artifact& artifact : program_.artifacts()) {
    if (package.empty() || !program_.HasPackage(artifact, package)) continue;
    return OfChangedClass(user, binary_name, std::array{&artifact});
  }
  if (suspect != nullptr && IsAbsentAndOptional(*suspect)) {
    return {Concat(user.label, " uses optional or provided dependencies that are absent"), true};
  }
  return {Concat(user.label, " needs classes that are not on the class path")};
}

const Blame& Blamer::OfMissingClass(const Artifact& user, std::string_view binary_name) {
  const auto [known, is_new] = of_missing_.try_emplace({&user, binary_name});
  if (is_new) known->second = Explain(user, binary_name);
  return known->second;
}

Blame Blamer::OfChangedClass(const Artifact& user, std::string_view binary_name,
                             std::span<const Artifact* const> suppliers) const {
  for (const Clash& clash : clashes_) {
    if (!std::ranges::binary_search(clash.classes, binary_name)) continue;
    return {Concat(clash.first->label, " hides classes of ", clash.second->label,
                   ", which comes later on the class path")};
  }
  for (const auto needs_of : {&Program::DirectNeeds, &Program::IndirectNeeds}) {
    for (const Artifact* supplier : suppliers) {
      for (const Need& need : (program_.*needs_of)(user)) {
        if (need.on_class_path == supplier && IsInOtherVersion(need)) return BlameOn(user, need);
      }
    }
  }
  const Artifact& supplier = *suppliers.front();
  if (&supplier == &user) return {Concat("the classes of ", user.label, " do not fit each other")};
  if (supplier.role == Artifact::Role::kJdk) return BlameOnJava(user);
  return {Concat(user.label, " was built against another version of ", supplier.label)};
}

}  // namespace compat::usage
