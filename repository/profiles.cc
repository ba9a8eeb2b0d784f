#include "repository/profiles.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "support/environment.h"
#include "support/text.h"
#include "support/text_pieces.h"
#include "support/version_order.h"

namespace compat::repository {
namespace {

// As the JVM names them.
#if defined(__APPLE__)
constexpr std::string_view kOsName = "mac os x";
constexpr auto kOsFamilies = std::to_array<std::string_view>({"mac", "unix"});
#elif defined(_WIN32)
constexpr std::string_view kOsName = "windows";
constexpr auto kOsFamilies = std::to_array<std::string_view>({"windows", "dos"});
#else
constexpr std::string_view kOsName = "linux";
constexpr auto kOsFamilies = std::to_array<std::string_view>({"linux", "unix"});
#endif
#if defined(__aarch64__)
constexpr std::string_view kOsArch = "aarch64";
#elif defined(__APPLE__)
constexpr std::string_view kOsArch = "x86_64";
#else
constexpr std::string_view kOsArch = "amd64";
#endif

// A `!` in front turns a condition round, and an empty one holds.
template <typename Test>
bool Holds(std::string_view padded, Test test) {
  const std::string_view condition = Trim(padded);
  if (condition.empty()) return true;
  return condition.starts_with('!') ? !test(condition.substr(1)) : test(condition);
}

bool JdkSuits(pugi::xml_node jdk, unsigned java_release) {
  constexpr unsigned kRecentRelease = 21;
  constexpr unsigned kLastWithOldNumbering = 8;
  const unsigned release = java_release != 0 ? java_release : kRecentRelease;
  const std::string version = Concat(release <= kLastWithOldNumbering ? "1." : "", release);
  return Holds(jdk.child_value(), [&](std::string_view wanted) {
    // Maven takes a range that is not closed.
    return IsVersionRange(wanted) ? IsInVersionRange(version, Concat(wanted, ')'))
                                  : Concat(version, ".0").starts_with(wanted);
  });
}

bool OsSuits(pugi::xml_node os) {
  const auto is = [](std::string_view own) {
    return [own](std::string_view wanted) { return EqualIgnoringCase(own, wanted); };
  };
  const auto is_of_family = [&](std::string_view wanted) {
    return std::ranges::any_of(kOsFamilies, is(wanted));
  };
  return Holds(os.child_value("name"), is(kOsName)) && Holds(os.child_value("arch"), is(kOsArch)) &&
         Holds(os.child_value("family"), is_of_family);
}

// No property is set but the environment's.
bool PropertySuits(pugi::xml_node property) {
  const auto value_of = [](std::string_view name) {
    if (name.starts_with('!')) name.remove_prefix(1);
    return name.starts_with("env.") ? EnvironmentVariable(std::string(name.substr(4)).c_str()) : "";
  };
  const std::string_view name = Trim(property.child_value("name"));
  const std::string_view wanted = Trim(property.child_value("value"));
  if (wanted.empty()) return Holds(name, [&](auto plain) { return !value_of(plain).empty(); });
  return Holds(wanted, [&](std::string_view value) { return value_of(name) == value; });
}

// All its conditions must hold. One on a file is about the project's own tree, which is not here.
bool IsActivated(pugi::xml_node activation, unsigned java_release) {
  const pugi::xml_node jdk = activation.child("jdk");
  const pugi::xml_node os = activation.child("os");
  const pugi::xml_node property = activation.child("property");
  return !(jdk.empty() && os.empty() && property.empty()) && activation.child("file").empty() &&
         JdkSuits(jdk, java_release) && OsSuits(os) && PropertySuits(property);
}

}  // namespace

std::vector<pugi::xml_node> ActiveProfiles(pugi::xml_node project, unsigned java_release) {
  std::vector<pugi::xml_node> activated;
  std::vector<pugi::xml_node> defaults;
  for (const pugi::xml_node profile : project.child("profiles").children("profile")) {
    const pugi::xml_node activation = profile.child("activation");
    if (IsActivated(activation, java_release)) activated.push_back(profile);
    if (Trim(activation.child_value("activeByDefault")) == "true") defaults.push_back(profile);
  }
  return activated.empty() ? defaults : activated;
}

}  // namespace compat::repository
