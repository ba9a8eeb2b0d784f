#include "linkage/origins/compiled_terms.h"

#include <algorithm>

#include "apimodel/equality.h"
#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"

namespace compat {

OverloadTable::Overloads& OverloadTable::Named(const ClassDef& site, Name name) {
  const auto [entry, is_new] = overloads_.try_emplace({&site, name});
  if (is_new) entry->second.terms = types_.Terms(site, name);
  return entry->second;
}

OverloadTable::Overloads& OverloadTable::Indexed(const ClassDef& site, Name name) {
  Overloads& overloads = Named(site, name);
  if (std::exchange(overloads.is_indexed, true)) return overloads;
  for (const OwnedMember term : overloads.terms) {
    overloads.by_descriptor.emplace(JvmName(*term.member) + types_.DescriptorOf(term), term);
    overloads.by_type_hash.emplace(ApiHash(term->type), term);
  }
  return overloads;
}

std::vector<Name> OverloadTable::SourceNames(const ClassDef& site, Name compiled) {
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

OwnedMember OverloadTable::FindExactly(const ClassDef& site, std::string_view jvm_name,
                                       std::string_view descriptor) {
  const std::string key = std::string(jvm_name).append(descriptor);
  for (const Name name : SourceNames(site, Name(DecodeName(jvm_name)))) {
    const Overloads& overloads = Indexed(site, name);
    const auto found = overloads.by_descriptor.find(key);
    if (found != overloads.by_descriptor.end()) return found->second;
  }
  return {};
}

OwnedMember OverloadTable::FindClosest(const ClassDef& site, std::string_view jvm_name,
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

OwnedMember OverloadTable::Counterpart(const ClassDef& site, OwnedMember term,
                                       OverloadTable& other) {
  const ClassDef* other_site = other.types_.FindClass(site.name);
  if (other_site == nullptr) return {};
  const Overloads& here = Indexed(site, term->name);
  Overloads& there = other.Indexed(*other_site, term->name);

  const auto reads_alike = there.by_type_hash.find(ApiHash(term->type));
  if (reads_alike != there.by_type_hash.end()) return reads_alike->second;
  const auto links_alike =
      there.by_descriptor.find(JvmName(*term.member) + types_.DescriptorOf(term));
  if (links_alike != there.by_descriptor.end()) return links_alike->second;

  if (!there.unshared) {
    there.unshared.emplace();
    for (const auto& [descriptor, overload] : there.by_descriptor) {
      if (!here.by_descriptor.contains(descriptor)) there.unshared->push_back(overload);
    }
  }
  return there.unshared->size() == 1 ? there.unshared->front() : OwnedMember{};
}

}  // namespace compat
