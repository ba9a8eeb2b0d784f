#include "usage/clients/link_causes.h"

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "linkage/descriptor.h"
#include "rules/catalog.h"
#include "support/text_hash.h"

namespace compat::usage {
namespace {

// How well a break accounts for a lost link, worst first.
enum class Fit : uint8_t { kNone, kSameClassFile, kSameMember, kThroughAncestor, kExact };

bool Names(const Link& link, JvmKey member) {
  if (link.before && link.before.key() == member) return true;
  if (link.after && link.after.key() == member) return true;
  // A class that mixes a trait in calls `m$`, the static twin of each of its methods.
  return link.before && member.name.ends_with('$') &&
         member.descriptor == WithReceiver(link.before->descriptor, link.before.owner->name);
}

Fit FitOfMember(const Link& link, const LostLink& lost, const Ancestry& ancestry) {
  if (!Names(link, lost.member)) return Fit::kNone;
  if (link.through->name == lost.through->name) return Fit::kExact;
  if (ancestry.Has(link.through->name)) return Fit::kThroughAncestor;
  const OwnedJvmMember member = link.before ? link.before : link.after;
  return ancestry.Has(member.owner->name) || member.owner->name == lost.fault.class_name
             ? Fit::kSameMember
             : Fit::kNone;
}

bool SuitsUse(const Break& found, Fault::Kind kind) {
  using enum Fault::Kind;
  const bool is_extension = found.use == Use::kExtend || found.use == Use::kFunctionLiteral;
  if (kind == kFinalParent || kind == kSealedParent) return is_extension;
  if (kind == kAbstractClass) return found.use == Use::kInstantiate;
  const Rule& rule = *found.rule;
  return &rule != &kClassMadeFinal && &rule != &kClassMadeSealed && &rule != &kClassMadeAbstract;
}

Fit FitOfClass(const Break& found, const Fault& fault) {
  const Link& link = found.link;
  if (fault.other != nullptr) {
    const bool is_lost = link.supertype != nullptr && link.supertype->name == fault.other->name;
    return is_lost ? Fit::kExact : Fit::kNone;
  }
  if (link.kind == Link::Kind::kClass && SuitsUse(found, fault.kind)) return Fit::kExact;
  // The holder of top-level definitions goes with the last of them, and has no break of its own.
  return fault.kind == Fault::Kind::kMissingClass ? Fit::kSameClassFile : Fit::kNone;
}

class BestFits {
 public:
  void Offer(Suspect suspect, Fit fit) {
    if (fit == Fit::kNone || fit < best_) return;
    if (fit > best_) suspects_.clear();
    best_ = fit;
    suspects_.push_back(suspect);
  }
  Fit fit() const { return best_; }
  Suspects suspects() const { return suspects_; }

 private:
  Fit best_ = Fit::kNone;
  std::vector<Suspect> suspects_;
};

BestFits CausesOf(const LostLink& lost, Linker& linker, const Hits& hits) {
  BestFits best;
  const Fault& fault = lost.fault;
  const std::string_view name = lost.member.name;
  if (!name.empty() && lost.through != nullptr) {
    const Ancestry& ancestry = linker.SupertypesOf(*lost.through);
    for (const Suspects suspects :
         {hits.LinkedToMember(name), name.ends_with('$')
                                         ? hits.LinkedToMember(name.substr(0, name.size() - 1))
                                         : Suspects()}) {
      for (const Suspect each : suspects) best.Offer(each, FitOfMember(each->link, lost, ancestry));
    }
  }
  if (best.fit() != Fit::kNone || !fault.member.name.empty()) return best;

  const LoadedClass* old_class = linker.Find(fault.class_name);
  if (fault.other != nullptr && old_class != nullptr) {
    linker.SupertypesOf(*old_class).ForEach([&](const LoadedClass& cls) {
      for (const Suspect each : hits.LinkedThrough(cls.name)) {
        if (each->link.through->name == cls.name) best.Offer(each, FitOfClass(*each.found, fault));
      }
    });
  } else {
    for (const Suspect each : hits.LinkedThrough(fault.class_name)) {
      best.Offer(each, FitOfClass(*each.found, fault));
    }
  }
  return best;
}

}  // namespace

std::vector<const LostLink*> BlameBreaks(std::span<const LostLink> lost, ClientClasses& before,
                                         Hits& hits) {
  std::vector<const LostLink*> strays;
  const auto blame = [&](const LostLink& link, const BestFits& causes) {
    const ClientUse use = before.UseAt(link.site, link.use);
    for (const Suspect suspect : causes.suspects()) hits.Add(suspect, use);
    // A hazard would not fail the gate, and this client does not link.
    const auto is_hazard = [](Suspect each) { return each->rule->severity == Severity::kHazard; };
    if (std::ranges::all_of(causes.suspects(), is_hazard)) strays.push_back(&link);
  };
  std::vector<const LostLink*> unclear;
  TextSet explained_classes;
  for (const LostLink& link : lost) {
    const BestFits causes = CausesOf(link, before.linker(), hits);
    if (causes.fit() <= Fit::kSameClassFile) {
      unclear.push_back(&link);
      continue;
    }
    blame(link, causes);
    if (link.fault.member.name.empty()) explained_classes.insert(link.fault.class_name);
  }
  for (const LostLink* link : unclear) {
    const bool is_explained =
        link->fault.member.name.empty() && explained_classes.contains(link->fault.class_name);
    if (!is_explained) blame(*link, CausesOf(*link, before.linker(), hits));
  }
  return strays;
}

}  // namespace compat::usage
