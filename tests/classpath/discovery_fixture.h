#pragma once

#include <cstdlib>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "classpath/dependencies/discovery.h"
#include "classpath/scratch.h"
#include "repository/coordinates.h"
#include "support/text.h"

namespace compat::classpath {

inline std::string Tag(std::string_view name, std::string_view content) {
  return Concat('<', name, '>', content, "</", name, '>');
}

// Every module here is in the group `g`.
inline std::string Identity(std::string_view artifact, std::string_view version) {
  return Tag("groupId", "g") + Tag("artifactId", artifact) + Tag("version", version);
}

inline std::string Needs(std::string_view artifact, std::string_view version,
                         std::string_view more = "") {
  return Tag("dependency", Concat(Identity(artifact, version), more));
}

inline std::string Dependencies(std::string_view all) { return Tag("dependencies", all); }
inline std::string Managed(std::string_view all) {
  return Tag("dependencyManagement", Dependencies(all));
}

class DiscoveryTest : public testing::Test {
 protected:
  DiscoveryTest() {
    setenv("HOME", home_.Path().c_str(), 1);
    for (const char* name : {"MAVEN_OPTS", "MAVEN_ARGS", "SBT_OPTS", "JAVA_OPTS",
                             "JAVA_TOOL_OPTIONS", "COURSIER_CACHE", "XDG_CACHE_HOME"}) {
      unsetenv(name);
    }
  }

  static std::string MavenStem(std::string_view group, std::string_view artifact,
                               std::string_view version) {
    return Concat(".m2/repository/", group, '/', artifact, '/', version, '/', artifact, '-',
                  version);
  }
  void PublishPom(std::string_view artifact, std::string_view version, std::string_view body) {
    home_.Write(MavenStem("g", artifact, version) + ".pom", Tag("project", body));
  }
  void Publish(std::string_view artifact, std::string_view version, std::string_view needs = "") {
    PublishPom(artifact, version, Dependencies(needs));
    home_.Write(MavenStem("g", artifact, version) + ".jar");
  }
  void PublishScala(std::string_view artifact, std::initializer_list<std::string_view> versions) {
    for (const auto version : versions) {
      home_.Write(MavenStem("org/scala-lang", artifact, version) + ".jar");
    }
  }

  // The names of the jars that are found for a library with this POM.
  std::string Found(std::string_view body, Clues clues = {}) {
    clues.modules.push_back({{"g", "root", "1"}, {}, {{"root.pom", Tag("project", body)}}});
    found_ = Discover(clues, repository::LocalCaches::OfThisUser());
    std::vector<std::string> names;
    for (const auto& entry : std::span(found_.dependencies).subspan(clues.given.size())) {
      if (!entry.path.empty()) names.push_back(std::filesystem::path(entry.path).stem());
    }
    return Join(names, " ");
  }
  // Only the name of the root's artifact says that it is Scala's.
  std::string FoundForScala(std::string_view body) {
    return Found(body, {.modules = {{{"g", "root_3", "1"}}}});
  }

  Scratch home_;
  Discovery found_;
};

}  // namespace compat::classpath
