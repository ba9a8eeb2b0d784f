#include "repository/pom.h"

#include <algorithm>
#include <new>
#include <pugixml.hpp>
#include <utility>

#include "repository/artifact_names.h"
#include "repository/ivy_descriptor.h"
#include "repository/profiles.h"
#include "support/errors.h"
#include "support/limits.h"
#include "support/text_pieces.h"

namespace compat::repository {
namespace {

std::string ChildText(pugi::xml_node node, const char* child) {
  return std::string(Trim(node.child_value(child)));
}

std::string TextAt(std::string_view xml, const char* path) {
  pugi::xml_document document;
  document.load_buffer(xml.data(), xml.size());
  return std::string(Trim(document.first_element_by_path(path).child_value()));
}

Coordinates MavenCoordinates(pugi::xml_node node) {
  return {ChildText(node, "groupId"), ChildText(node, "artifactId"), ChildText(node, "version")};
}

void AddMavenRequirements(pugi::xml_node holder, std::vector<Requirement>& requirements) {
  for (const pugi::xml_node node : holder.child("dependencies").children("dependency")) {
    Requirement& added = requirements.emplace_back(Requirement{
        .coordinates = MavenCoordinates(node),
        .classifier = ChildText(node, "classifier"),
        .type = ChildText(node, "type"),
        .scope = ChildText(node, "scope"),
        .is_optional = ChildText(node, "optional") == "true",
    });
    if (added.classifier.empty() && added.type == "test-jar") added.classifier = "tests";
    if (added.classifier.empty() && added.type == "ejb-client") added.classifier = "client";
    for (const pugi::xml_node exclusion : node.child("exclusions").children("exclusion")) {
      added.exclusions.push_back(
          {ChildText(exclusion, "groupId"), ChildText(exclusion, "artifactId")});
    }
  }
}

// A project and its profiles have these parts in common. What is added first wins.
void AddMavenSection(pugi::xml_node section, Pom& pom) {
  for (const pugi::xml_node property : section.child("properties").children()) {
    pom.properties.try_emplace(property.name(), Trim(property.child_value()));
  }
  AddMavenRequirements(section, pom.dependencies);
  AddMavenRequirements(section.child("dependencyManagement"), pom.managed);
}

void AddOwnCoordinates(Coordinates own, Pom& pom) {
  const auto define = [&](const std::string& prefix, const Coordinates& named) {
    for (const auto& [name, value] : {std::pair{"groupId", named.group},
                                      {"artifactId", named.artifact},
                                      {"version", named.version}}) {
      pom.properties[Concat("project.", prefix, name)] = value;
      pom.properties[Concat("pom.", prefix, name)] = value;
      pom.properties.try_emplace(prefix + name, value);
    }
  };
  if (pom.parent) {
    if (own.group.empty()) own.group = pom.parent->group;
    if (own.version.empty()) own.version = pom.parent->version;
    define("parent.", *pom.parent);
  }
  define("", own);
  pom.coordinates = std::move(own);
}

// An older plugin's POM has bare names, and says in properties which of them are plugins.
void AddPluginSuffixes(pugi::xml_node properties, Pom& pom) {
  const auto suffixed = [&](const std::string& name) {
    return SbtPlugin{name, ChildText(properties, "scalaVersion"),
                     ChildText(properties, "sbtVersion")}
        .Artifact();
  };
  if (!AsSbtPlugin(suffixed("any"))) return;
  const std::string plugins = ChildText(properties, "extraDependencyAttributes");
  pom.coordinates.artifact = suffixed(pom.coordinates.artifact);
  for (Requirement& requirement : pom.dependencies) {
    std::string& name = requirement.coordinates.artifact;
    if (Contains(plugins, Concat("+module:#@#:+", name, ":#@#:"))) name = suffixed(name);
  }
}

Pom ReadMavenProject(pugi::xml_node project, unsigned java_release) {
  Pom pom;
  if (const pugi::xml_node parent = project.child("parent")) pom.parent = MavenCoordinates(parent);
  if (const pugi::xml_node moved = project.child("distributionManagement").child("relocation")) {
    pom.relocation = MavenCoordinates(moved);
  }
  std::vector<pugi::xml_node> profiles = ActiveProfiles(project, java_release);
  std::ranges::reverse(profiles);
  for (const pugi::xml_node profile : profiles) AddMavenSection(profile, pom);
  AddMavenSection(project, pom);
  AddOwnCoordinates(MavenCoordinates(project), pom);
  AddPluginSuffixes(project.child("properties"), pom);
  return pom;
}

}  // namespace

std::string Requirement::Key() const {
  return Concat(coordinates.Key(), ':', classifier, type == "pom" ? ":pom" : "");
}

Pom ReadPom(std::string_view xml, unsigned java_release) {
  CheckSizeLimit("its size", xml.size(), kMaxMetadataBytes);
  pugi::xml_document document;
  const pugi::xml_parse_result result = document.load_buffer(xml.data(), xml.size());
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) Refuse("it is not XML: ", result.description(), " at offset ", result.offset);
  if (const pugi::xml_node project = document.child("project"))
    return ReadMavenProject(project, java_release);
  if (const pugi::xml_node module = document.child("ivy-module")) return ReadIvyModule(module);
  Refuse("it is neither a POM nor an ivy.xml");
}

std::string ReadLocalRepositorySetting(std::string_view xml) {
  return TextAt(xml, "settings/localRepository");
}

std::string ReadLatestRelease(std::string_view xml) {
  return TextAt(xml, "metadata/versioning/release");
}

}  // namespace compat::repository
