#include "linkage/origins/compiled_terms.h"

#include <algorithm>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"

namespace compat {

CompiledTerms::Overloads& CompiledTerms::Named(const ClassDef& site, Name name) {
  const auto [entry, is_new] = overloads_.try_emplace({&site, name});
  if (is_new) entry->second.terms = types_.Terms(site, name);
  return entry->second;
}

CompiledTerms::Overloads& CompiledTerms::Indexed(const ClassDef& site, Name name) {
  Overloads& overloads = Named(site, name);
  if (std::exchange(overloads.is_indexed, true)) return overloads;
  for (const OwnedMember term : overloads.terms) {
    overloads.by_descriptor.emplace(JvmName(*term.member) + types_.DescriptorOf(term), term);
  }
  return overloads;
}

std::vector<Name> CompiledTerms::SourceNames(const ClassDef& site, Name compiled) {
  const auto [entry, is_new] = target_names_.try_emplace(&site);
  if (is_new) {
    for (const ClassDef* owner : types_.Linearization(site)) {
      if (owner->language != Language::kScala3) continue;
      for (const Member& member : owner->members) {
        if (member.target_name.empty()) continue;
        std::vector<Name>& names = entry->second[member.target_name];
        if (std::ranges::count(names, member.name) == 0) names.push_back(member.name);
      }
    }
  }
  std::vector<Name> names = {compiled};
  if (const auto renamed = entry->second.find(compiled); renamed != entry->second.end()) {
    names.insert(names.end(), renamed->second.begin(), renamed->second.end());
  }
  return names;
}

OwnedMember CompiledTerms::FindExactly(const ClassDef& site, std::string_view jvm_name,
                                       std::string_view descriptor) {
  const std::string key = std::string(jvm_name).append(descriptor);
  for (const Name name : SourceNames(site, Name(DecodeName(jvm_name)))) {
    const Overloads& overloads = Indexed(site, name);
    const auto found = overloads.by_descriptor.find(key);
    if (found != overloads.by_descriptor.end()) return found->second;
  }
  return {};
}

OwnedMember CompiledTerms::FindClosest(const ClassDef& site, std::string_view jvm_name,
                                       std::string_view descriptor) {
  const Name compiled(DecodeName(jvm_name));
  const std::vector<Name> names = SourceNames(site, compiled);
  if (names.size() > 1 || Named(site, compiled).terms.size() > 1) {
    if (const OwnedMember exact = FindExactly(site, jvm_name, descriptor)) return exact;
  }
  const size_t arity = ParameterTypes(descriptor).size();
  OwnedMember closest;
  for (const Name name : names) {
    const std::vector<OwnedMember>& terms = Named(site, name).terms;
    for (const OwnedMember term : terms) {
      if (term.member->CompiledName() != compiled) continue;
      if (terms.size() > 1 && ParameterTypes(types_.DescriptorOf(term)).size() == arity) {
        return term;
      }
      if (!closest) closest = term;
    }
  }
  return closest;
}

}  // namespace compat
