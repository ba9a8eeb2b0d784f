#include "classpath/input_facts.h"

#include <algorithm>
#include <string>
#include <vector>

#include "support/text.h"
#include "support/version_order.h"

namespace compat::classpath {
namespace {

template <typename Item>
void AppendAll(std::vector<Item>& items, const std::vector<Item>& more) {
  items.insert(items.end(), more.begin(), more.end());
}

const Traits& TraitsOf(const InputModule& module) { return module.module->contents().traits; }

}  // namespace

Traits CombinedTraits(std::span<const InputModule> modules) {
  Traits combined;
  for (const InputModule& module : modules) {
    const Traits& traits = TraitsOf(module);
    combined.content |= traits.content;
    if (std::is_gt(CompareVersions(traits.scala_version, combined.scala_version))) {
      combined.scala_version = traits.scala_version;
    }
    AppendAll(combined.notices, traits.notices);
    AppendAll(combined.warnings, traits.warnings);
  }
  if (std::ranges::none_of(modules, [](const auto& m) { return TraitsOf(m).emptiness.empty(); })) {
    combined.emptiness = TraitsOf(modules.front()).emptiness;
  }
  return combined;
}

Provenance CombinedProvenance(std::span<const InputModule> modules) {
  Provenance combined = modules.front().provenance;
  Coordinates& common = combined.coordinates;
  for (const InputModule& module : modules.subspan(1)) {
    const Coordinates& own = module.provenance.coordinates;
    common.artifact.clear();
    if (own.version != common.version) common.version.clear();
    AppendAll(combined.poms, module.provenance.poms);
  }
  return combined;
}

InputFacts FactsOf(std::span<const InputModule> modules) {
  const Traits traits = CombinedTraits(modules);
  const Coordinates coordinates = CombinedProvenance(modules).coordinates;
  InputFacts facts{
      .label = Join(modules, ", ", [](const InputModule& module) { return module.label; }),
      .artifact = coordinates.artifact,
      .version = coordinates.version,
      .has_tasty = traits.content.Has(Content::kTasty),
      .has_scala2 = traits.content.Has(Content::kScala2),
      .has_java = traits.content.Has(Content::kJava),
      .has_bytecode_only = traits.content.Has(Content::kBytecodeOnly),
      .emptiness = traits.emptiness,
  };
  for (const InputModule& module : modules) {
    const Traits& own = TraitsOf(module);
    const auto labelled = [&](const std::string& text) { return Concat(module.label, ": ", text); };
    for (const std::string& notice : own.notices) facts.notices.push_back(labelled(notice));
    for (const std::string& warning : own.warnings) facts.warnings.push_back(labelled(warning));
    if (!own.emptiness.empty() && facts.emptiness.empty()) {
      facts.warnings.push_back(labelled(own.emptiness));
    }
    if (!module.warning.empty()) facts.warnings.push_back(module.warning);
  }
  return facts;
}

}  // namespace compat::classpath
