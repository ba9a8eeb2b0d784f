#include "peers/symbol_search.h"

#include <algorithm>
#include <string>

#include "apimodel/jvm_names.h"
#include "apimodel/printer/printer.h"
#include "linkage/descriptor.h"
#include "linkage/origins/derived_names.h"
#include "peers/mima_names.h"
#include "surface/served_member.h"

namespace compat {
namespace {

std::vector<std::string> SpellingsOf(const ClassDef& cls) {
  const std::string binary_name = BinaryName(cls);
  std::vector spellings = {SymbolOf(cls.name), DottedBinaryName(binary_name),
                           MimaOwnerName(binary_name)};
  // The class that holds its static forwarders.
  if (cls.name.IsPackageObject()) {
    spellings.push_back(DottedBinaryName(binary_name.substr(0, binary_name.size() - 1)));
  }
  return spellings;
}

Name SourceNameOf(std::string_view spelled) {
  if (spelled == "this") return Name("<init>");
  const std::string_view extended = ExtendedMethod(spelled);
  return Name(extended.empty() ? WithoutSpecialization(spelled) : extended);
}

std::vector<FoundSymbol> MembersNamed(const ClassDef& site, std::string_view spelled,
                                      TypeSystem& types) {
  if (spelled == "$init$" || spelled == "MODULE$") return {{&site, {}}};
  if (spelled == "<clinit>") return {{.site = &site, .is_class_initializer = true}};
  const Name name = SourceNameOf(spelled);
  std::vector<FoundSymbol> found;
  for (const OwnedMember term : types.Terms(site, name)) {
    const OwnedMember served = ServedMember(term, types);
    // An object of the site's own is found as a class.
    if (term->kind == Member::Kind::kObject && term.owner == &site) {
      const ClassDef* object = types.universe().FindLibraryClass(site.name.Object(name));
      if (object != nullptr && object->language != Language::kJava) found.push_back({object, {}});
      continue;
    }
    found.push_back({served->IsConstructor() ? served.owner : &site, served});
  }
  for (const Member& member : site.members) {
    if (member.target_name == name) found.push_back({&site, {&site, &member}});
  }
  if (const OwnedMember type = types.TypeNamed(site, name).member) found.push_back({&site, type});
  return found;
}

}  // namespace

std::vector<FoundSymbol> SearchSymbol(std::string_view symbol, TypeSystem& types) {
  std::vector<FoundSymbol> found;
  const auto add = [&](const FoundSymbol& one) {
    // A class and its companion both inherit from Object, and are spelled alike.
    const bool is_repeat = std::ranges::any_of(found, [&](const FoundSymbol& other) {
      return one.member ? other.member == one.member : other == one;
    });
    if (!is_repeat) found.push_back(one);
  };
  for (const ClassDef* cls : types.universe().LibraryClasses()) {
    const bool holds_java_statics = cls->language == Language::kJava && cls->IsObject();
    for (const std::string& spelling : SpellingsOf(*cls)) {
      if (!symbol.starts_with(spelling)) continue;
      const std::string_view rest = symbol.substr(spelling.size());
      if (rest.empty() && !holds_java_statics) add({cls, {}});
      if (!rest.starts_with('.') && !spelling.empty()) continue;
      std::ranges::for_each(MembersNamed(*cls, rest.substr(spelling.empty() ? 0 : 1), types), add);
    }
  }
  return found;
}

}  // namespace compat
