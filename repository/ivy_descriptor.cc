#include "repository/ivy_descriptor.h"

#include <string>
#include <string_view>

#include "repository/artifact_names.h"
#include "support/text_pieces.h"

namespace compat::repository {
namespace {

// Of a mapping such as `compile->default(compile);test->default`, the left sides count.
std::string ScopeOfIvyMapping(std::string_view mappings) {
  std::string scope = "test";
  for (const std::string_view mapping : Split(mappings, ';')) {
    for (const std::string_view padded : Split(mapping.substr(0, mapping.find("->")), ',')) {
      const std::string_view name = Trim(padded);
      if (name.empty() || name == "*" || name == "default" || name == "compile") return "compile";
      if (name == "runtime") scope = name;
      if ((name == "provided" || name == "optional") && scope == "test") scope = name;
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

std::string IvyArtifact(pugi::xml_node node, const char* name_attribute) {
  const SbtPlugin plugin{node.attribute(name_attribute).value(),
                         node.attribute("e:scalaVersion").value(),
                         node.attribute("e:sbtVersion").value()};
  return plugin.sbt_version.empty() ? plugin.name : plugin.Artifact();
}

}  // namespace

Pom ReadIvyModule(pugi::xml_node module) {
  const pugi::xml_node info = module.child("info");
  Pom pom{.coordinates = {info.attribute("organisation").value(), IvyArtifact(info, "module"),
                          info.attribute("revision").value()},
          .is_ivy = true};
  pom.properties[std::string(kVersionSchemeProperty)] =
      info.attribute("e:info.versionScheme").value();
  const pugi::xml_node dependencies = module.child("dependencies");
  for (const pugi::xml_node node : dependencies.children("dependency")) {
    Requirement& added = pom.dependencies.emplace_back(Requirement{
        .coordinates = {node.attribute("org").as_string(pom.coordinates.group.c_str()),
                        IvyArtifact(node, "name"), node.attribute("rev").value()},
        .classifier = node.child("artifact").attribute("e:classifier").value(),
        .scope = ScopeOfIvyMapping(node.attribute("conf").value()),
    });
    AddIvyExclusions(node, added);
    if (!node.attribute("transitive").as_bool(true)) added.exclusions.push_back({"*", "*"});
  }
  return pom;
}

}  // namespace compat::repository
