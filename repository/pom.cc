#include "repository/pom.h"

#include <pugixml.hpp>
#include <utility>

#include "support/errors.h"
#include "support/limits.h"
#include "support/text_pieces.h"

namespace compat::classpath {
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
    for (const pugi::xml_node exclusion : node.child("exclusions").children("exclusion")) {
      added.exclusions.push_back(
          {ChildText(exclusion, "groupId"), ChildText(exclusion, "artifactId")});
    }
  }
}

// A project and its profiles have these parts in common.
void AddMavenSection(pugi::xml_node section, Pom& pom) {
  for (const pugi::xml_node property : section.child("properties").children()) {
    pom.properties[property.name()] = Trim(property.child_value());
  }
  AddMavenRequirements(section, pom.dependencies);
  AddMavenRequirements(section.child("dependencyManagement"), pom.managed);
}

void AddOwnCoordinates(Coordinates own, Pom& pom) {
  if (pom.parent) {
    if (own.group.empty()) own.group = pom.parent->group;
    if (own.version.empty()) own.version = pom.parent->version;
    pom.properties["project.parent.groupId"] = pom.parent->group;
    pom.properties["project.parent.version"] = pom.parent->version;
  }
  for (const std::string prefix : {"project.", "pom."}) {
    pom.properties[prefix + "groupId"] = own.group;
    pom.properties[prefix + "artifactId"] = own.artifact;
    pom.properties[prefix + "version"] = own.version;
  }
  pom.coordinates = std::move(own);
}

Pom ReadMavenProject(pugi::xml_node project) {
  Pom pom;
  if (const pugi::xml_node parent = project.child("parent")) pom.parent = MavenCoordinates(parent);
  AddMavenSection(project, pom);
  for (const pugi::xml_node profile : project.child("profiles").children("profile")) {
    if (ChildText(profile.child("activation"), "activeByDefault") == "true") {
      AddMavenSection(profile, pom);
    }
  }
  AddOwnCoordinates(MavenCoordinates(project), pom);
  return pom;
}

// Of a mapping such as `compile->default(compile);test->default`, the left sides count.
std::string ScopeOfIvyMapping(std::string_view mappings) {
  std::string scope = "test";
  for (const std::string_view mapping : Split(mappings, ';')) {
    for (const std::string_view padded : Split(mapping.substr(0, mapping.find("->")), ',')) {
      const std::string_view name = Trim(padded);
      if (name.empty() || name == "*" || name == "default" || name == "compile" ||
          name == "runtime") {
        return "compile";
      }
      if (name == "provided" || name == "optional") scope = "provided";
    }
  }
  return scope;
}

void AddIvyExclusions(pugi::xml_node holder, Requirement& requirement) {
  for (const pugi::xml_node node : holder.children("exclude")) {
    requirement.exclusions.push_back(
        {node.attribute("org").as_string("*"), node.attribute("module").as_string("*")});
  }
}

Pom ReadIvyModule(pugi::xml_node module) {
  Pom pom;
  const char* own_group = module.child("info").attribute("organisation").value();
  for (const pugi::xml_node node : module.child("dependencies").children("dependency")) {
    Requirement& added = pom.dependencies.emplace_back(Requirement{
        .coordinates = {node.attribute("org").as_string(own_group), node.attribute("name").value(),
                        node.attribute("rev").value()},
        .scope = ScopeOfIvyMapping(node.attribute("conf").value()),
    });
    AddIvyExclusions(node, added);
    if (!node.attribute("transitive").as_bool(true)) added.exclusions.push_back({"*", "*"});
  }
  return pom;
}

}  // namespace

Pom ReadPom(std::string_view xml) {
  CheckSizeLimit("its size", xml.size(), kMaxMetadataBytes);
  pugi::xml_document document;
  const pugi::xml_parse_result result = document.load_buffer(xml.data(), xml.size());
  if (!result) Refuse("it is not XML: ", result.description(), " at offset ", result.offset);
  if (const pugi::xml_node project = document.child("project")) return ReadMavenProject(project);
  if (const pugi::xml_node module = document.child("ivy-module")) return ReadIvyModule(module);
  Refuse("it is neither a POM nor an ivy.xml");
}

std::string ReadLocalRepositorySetting(std::string_view xml) {
  return TextAt(xml, "settings/localRepository");
}

std::string ReadLatestRelease(std::string_view xml) {
  return TextAt(xml, "metadata/versioning/release");
}

}  // namespace compat::classpath
