#include "checker/config/config_file.h"

#include <algorithm>
#include <filesystem>
#include <string_view>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "checker/cli/settings.h"
#include "checker/exemptions/exemption_yaml.h"
#include "checker/text/yaml.h"

namespace compat {
namespace {

// The options with the trait `scope` are valid keys here, and so are `other_keys`.
const OptionSpec& OptionOfKey(const UserFile& file, const YamlNode& node, OptionTrait scope,
                              std::vector<std::string_view> other_keys) {
  const OptionSpec* option = FindOption(node.key);
  if (option != nullptr && option->Is(scope)) return *option;
  if (option != nullptr) {
    file.RefuseAt(node.line, InQuotes(node.key), " can only be given ",
                  option->Is(OptionTrait::kLasting) ? "at the top of the file, for all modules"
                                                    : "on the command line");
  }
  for (const OptionSpec* valid : AllOptions()) {
    if (valid->Is(scope)) other_keys.push_back(valid->name);
  }
  file.RefuseAt(node.line, UnknownName("key", node.key, other_keys));
}

void ReadSetting(const UserFile& file, const YamlNode& node, const OptionSpec& option,
                 std::vector<Setting>& settings) {
  const std::string directory = std::filesystem::path(file.path()).parent_path().string();
  const auto add = [&](const YamlNode& at, std::string value) {
    settings.push_back({.option = &option, .value = std::move(value), .directory = directory});
    file.At(at.line, [&] { Validate(settings.back(), option.name); });
  };
  if (option.Is(OptionTrait::kMap)) {
    if (node.kind != YamlNode::Kind::kMap && node.kind != YamlNode::Kind::kNull) {
      file.RefuseAt(node.line, InQuotes(node.key), " takes lines of 'key: value', with no dashes");
    }
    for (const YamlNode& item : node.children)
      add(item, Concat(item.key, '=', ScalarOf(file, item)));
    return;
  }
  if (!option.Is(OptionTrait::kRepeatable)) ScalarOf(file, node);
  for (const YamlNode* value : ScalarsOf(file, node)) add(*value, value->text);
}

ModuleEntry ReadModule(const UserFile& file, const YamlNode& entry) {
  ModuleEntry module;
  for (const YamlNode& node : entry.children) {
    if (node.key == "name") {
      module.name = ScalarOf(file, node);
    } else {
      ReadSetting(file, node, OptionOfKey(file, node, OptionTrait::kPerModule, {"name"}),
                  module.settings);
    }
  }
  for (const std::string_view key : {"name", "new"}) {
    if (entry.Find(key) == nullptr) file.RefuseAt(entry.line, "this module has no ", InQuotes(key));
  }
  return module;
}

std::vector<ModuleEntry> ReadModules(const UserFile& file, const YamlNode& list) {
  std::vector<ModuleEntry> modules;
  absl::flat_hash_set<std::string> names;
  for (const YamlNode& entry : MapsOf(file, list, "name")) {
    const std::string& name = modules.emplace_back(ReadModule(file, entry)).name;
    if (!names.insert(name).second) {
      file.RefuseAt(entry.line, "there is another module named ", InQuotes(name));
    }
  }
  return modules;
}

void CheckModulesOfExemptions(const UserFile& file, const ConfigFile& config) {
  const std::vector<std::string_view> names = config.ModuleNames();
  if (names.empty()) return;
  for (const Exemption& exemption : config.exemptions) {
    if (exemption.module.empty() || std::ranges::count(names, exemption.module) != 0) continue;
    file.RefuseAt(exemption.line, UnknownName("module", exemption.module, names));
  }
}

}  // namespace

std::vector<std::string_view> ConfigFile::ModuleNames() const {
  std::vector<std::string_view> names;
  names.reserve(modules.size());
  for (const ModuleEntry& module : modules) names.push_back(module.name);
  return names;
}

ConfigFile ParseConfig(const UserFile& file) {
  const YamlNode root = ParseYaml(file);
  if (root.kind != YamlNode::Kind::kMap && root.kind != YamlNode::Kind::kNull) {
    file.RefuseAt(
        root.line, "expected a key such as 'exemptions:'",
        Contains(file.text(), "ProblemFilters") ? "; MiMa's files go to --mima-filters" : "");
  }
  ConfigFile config;
  for (const YamlNode& node : root.children) {
    if (node.key == kExemptionsKey) {
      config.exemptions = ReadExemptions(file, node);
    } else if (node.key == "modules") {
      config.modules = ReadModules(file, node);
    } else {
      const OptionSpec& option =
          OptionOfKey(file, node, OptionTrait::kLasting, {kExemptionsKey, "modules"});
      ReadSetting(file, node, option, config.settings);
    }
  }
  if (const YamlNode* lone = root.Find("new"); lone != nullptr && !config.modules.empty()) {
    file.RefuseAt(lone->line, "this would not be checked: make it one of the 'modules'");
  }
  CheckModulesOfExemptions(file, config);
  return config;
}

}  // namespace compat
