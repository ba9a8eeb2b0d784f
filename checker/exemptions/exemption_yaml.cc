#include "checker/exemptions/exemption_yaml.h"

#include <algorithm>
#include <cstdint>

#include "checker/exemptions/problem_kinds.h"
#include "checker/text/choices.h"
#include "checker/text/words.h"
#include "checker/versions/scala_version.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

enum class EntryKey : uint8_t {
  kPattern,
  kKind,
  kRule,
  kLevel,
  kSignature,
  kModule,
  kScala,
  kDirection,
  kUntil,
  kReason,
};

constexpr Choices<EntryKey, 12> kEntryKeys = {{
    {NameOf(kNamingKeys, Naming::kSymbol), EntryKey::kPattern},
    {NameOf(kNamingKeys, Naming::kMima), EntryKey::kPattern},
    {NameOf(kNamingKeys, Naming::kTastyMima), EntryKey::kPattern},
    {"kind", EntryKey::kKind},
    {"rule", EntryKey::kRule},
    {"level", EntryKey::kLevel},
    {"signature", EntryKey::kSignature},
    {"module", EntryKey::kModule},
    {"scala", EntryKey::kScala},
    {"direction", EntryKey::kDirection},
    {"until", EntryKey::kUntil},
    {"reason", EntryKey::kReason},
}};

void ReadValue(EntryKey key, std::string_view value, Exemption& exemption) {
  if (value.empty()) Refuse("the value is blank");
  switch (key) {
    case EntryKey::kPattern: exemption.pattern = value; break;
    case EntryKey::kKind:
      if (exemption.naming == Naming::kSymbol) Refuse("a 'symbol' takes a 'rule', not a 'kind'");
      CheckProblemKind(exemption.naming, value);
      exemption.kind = value;
      break;
    case EntryKey::kRule: exemption.rule = &ParseRule(value); break;
    case EntryKey::kLevel: exemption.levels |= ParseLevels(value); break;
    case EntryKey::kSignature: exemption.signature = value; break;
    case EntryKey::kModule: exemption.module = value; break;
    case EntryKey::kScala:
      for (const std::string_view version : SplitList(value, ',')) {
        exemption.scala_versions.push_back(ParseScalaBinaryVersion(version));
      }
      if (exemption.scala_versions.empty()) Refuse("no Scala version is named");
      break;
    case EntryKey::kDirection:
      exemption.directions = Choose("direction", kDirectionNames, value);
      break;
    case EntryKey::kUntil:
      exemption.until =
          exemption.naming == Naming::kMima ? Until::ParseAsMima(value) : Until::Parse(value);
      break;
    case EntryKey::kReason: exemption.reason = value; break;
  }
}

Naming ReadNaming(const UserFile& file, const YamlNode& entry) {
  const YamlNode* first = nullptr;
  for (const YamlNode& node : entry.children) {
    const EntryKey key = file.At(node.line, [&] { return Choose("key", kEntryKeys, node.key); });
    if (key != EntryKey::kPattern) continue;
    if (first != nullptr) {
      file.RefuseAt(node.line, "an exemption cannot have both ", InQuotes(first->key), " and ",
                    InQuotes(node.key));
    }
    first = &node;
  }
  if (first == nullptr) file.RefuseAt(entry.line, "this exemption has no 'symbol'");
  return Choose("key", kNamingKeys, first->key);
}

Exemption ReadEntry(const UserFile& file, const YamlNode& entry) {
  Exemption exemption{.naming = ReadNaming(file, entry), .file = file.path(), .line = entry.line};
  for (const YamlNode& node : entry.children) {
    const EntryKey key = Choose("key", kEntryKeys, node.key);
    const bool takes_list = key == EntryKey::kLevel || key == EntryKey::kScala;
    if (!takes_list || node.children.empty()) ScalarOf(file, node);
    for (const YamlNode* value : ScalarsOf(file, node)) {
      file.At(value->line, [&] { ReadValue(key, Trim(value->text), exemption); });
    }
  }
  if (exemption.reason.empty()) file.RefuseAt(entry.line, "this exemption has no 'reason'");
  return exemption;
}

std::vector<std::string> EntryFields(const Exemption& exemption) {
  std::vector<std::string> fields = {
      Concat(NameOf(kNamingKeys, exemption.naming), ": ", YamlScalar(exemption.pattern))};
  const auto add = [&](EntryKey key, std::string_view value) {
    if (!value.empty()) fields.push_back(Concat(NameOf(kEntryKeys, key), ": ", YamlScalar(value)));
  };
  add(EntryKey::kKind, exemption.kind);
  add(EntryKey::kSignature, exemption.signature);
  if (exemption.rule != nullptr) add(EntryKey::kRule, exemption.rule->id);
  if (!exemption.levels.empty()) {
    fields.push_back(Concat("level: [", Join(LevelNames(exemption.levels), ", "), ']'));
  }
  add(EntryKey::kModule, exemption.module);
  if (!exemption.scala_versions.empty()) {
    fields.push_back(Concat("scala: [", Join(exemption.scala_versions, ", ", YamlScalar), ']'));
  }
  if (exemption.directions != kBothDirections) {
    add(EntryKey::kDirection, NameOf(kDirectionNames, exemption.directions));
  }
  add(EntryKey::kUntil, exemption.until.text());
  add(EntryKey::kReason, exemption.reason);
  return fields;
}

}  // namespace

std::vector<Exemption> ReadExemptions(const UserFile& file, const YamlNode& list) {
  std::vector<Exemption> exemptions;
  exemptions.reserve(list.children.size());
  for (const YamlNode& entry : MapsOf(file, list, "symbol")) {
    exemptions.push_back(ReadEntry(file, entry));
  }
  return exemptions;
}

std::string BlockEntry(const Exemption& exemption, std::string_view indent) {
  return Concat(indent, "- ", Join(EntryFields(exemption), Concat('\n', indent, "  ")), '\n');
}

std::string BracketedEntry(const Exemption& exemption) {
  return Concat('{', Join(EntryFields(exemption), ", "), '}');
}

}  // namespace compat
