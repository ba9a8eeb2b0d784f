#include "usage/links/code_scan.h"

#include <cstdint>
#include <map>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "usage/jvm_spelling.h"
#include "usage/links/link_checks.h"

namespace compat::usage {
namespace {

using Kind = JvmReference::Kind;

// The JDK's own code links, and that of a class which cannot load never runs.
bool IsWorthReading(const LoadedClass& cls, const JvmMember& method, Linker& linker) {
  return !cls.IsFromJdk() && cls.code() != nullptr && !method.flags.Has(JvmFlag::kAbstract) &&
         linker.SupertypesOf(cls).is_complete;
}

class MethodScan {
 public:
  MethodScan(const LoadedClass& cls, const ReachState& state, Linker& linker)
      : cls_(cls), state_(state), linker_(linker) {}

  Progress Scan(std::span<const JvmMember* const> methods) && {
    for (const JvmMember* method : methods) {
      const LinkErrors uncaught = state_.OfMethod(cls_, *method).uncaught;
      cls_.code()->ForEachReference(cls_.IndexOf(*method), [&](const JvmReference& reference) {
        site_ = {&cls_, method, reference.offset};
        uncaught_ = uncaught - reference.caught;
        Visit(reference);
      });
    }
    return std::move(progress_);
  }

 private:
  void Visit(const JvmReference& reference) {
    const uint32_t key = uint32_t{reference.constant} << 8U | static_cast<uint8_t>(reference.kind);
    const auto followed = reference.constant != 0 ? followed_.find(key) : followed_.end();
    if (followed != followed_.end() && (uncaught_ - followed->second).empty()) return;

    const Linked link = LinkReference(linker_, cls_, reference);
    if (link.owner != nullptr) Add(Step::Kind::kLoad, *link.owner);
    if (!link.is_certain) return;  // The missing supertype is reported.
    if (link.fault) {
      progress_.broken.push_back({.fault = *link.fault,
                                  .site = site_,
                                  .use = NameOfUse(reference),
                                  .is_caught = !uncaught_.Has(link.fault->Error()),
                                  .is_caught_in_place = reference.caught.Has(link.fault->Error())});
      return;
    }
    if (reference.constant != 0) followed_[key] |= uncaught_;
    if (link.target) FollowMember(reference.kind, *link.owner, link.target);
    if (reference.kind == Kind::kNew) Add(Step::Kind::kInstantiate, *link.owner);
    if (reference.kind == Kind::kLambda) AddLiteral(FunctionLiteral::Of(reference));
  }

  void AddLiteral(FunctionLiteral literal) {
    const auto [made, is_new] = literals_.try_emplace(literal);
    if (!is_new && (uncaught_ - made->second).empty()) return;
    made->second |= uncaught_;
    progress_.literals.push_back({std::move(literal), uncaught_, site_});
  }

  void FollowMember(Kind kind, const LoadedClass& through, OwnedJvmMember target) {
    const LoadedClass& owner = LoadedClass::Of(*target.owner);
    if (target.Is(JvmFlag::kStatic)) Add(Step::Kind::kInitialize, owner);
    if (target.key().IsField()) return;
    // Even with no `new` in sight: reflection or the application's own callers may make an object.
    if (IsWorthReading(owner, *target.member, linker_)) Add(Step::Kind::kRun, owner, target);
    if (kind == Kind::kInvokeVirtual && IsVirtual(*target.member) && !target.Is(JvmFlag::kFinal)) {
      Add(Step::Kind::kCall, through, target);
    }
  }

  void Add(Step::Kind kind, const LoadedClass& cls, OwnedJvmMember method = {}) {
    const Step step{kind, &cls, method, uncaught_, site_};
    if (state_.Knows(step)) return;
    linker_.SupertypesOf(cls);  // Reads them here, where threads share the work.
    progress_.steps.push_back(step);
  }

  const LoadedClass& cls_;
  const ReachState& state_;
  Linker& linker_;
  Site site_;
  LinkErrors uncaught_;
  absl::flat_hash_map<uint32_t, LinkErrors> followed_;  // By constant and kind.
  std::map<FunctionLiteral, LinkErrors> literals_;
  Progress progress_;
};

// It is put down to the class, or to the place of a function literal.
BrokenLink FailedCall(const Fault& fault, const Instance& instance, const Site& maker,
                      const Call& call) {
  const bool is_literal = instance.cls->code() == nullptr;
  return {.fault = fault,
          .site = is_literal ? maker : Site{instance.cls},
          .use = is_literal ? "function-literal" : "extend",
          .reached_from = call.from,
          .is_caught = !(instance.uncaught & call.uncaught).Has(fault.Error())};
}

}  // namespace

Progress ScanMethods(const ReachState::ClassWork& work, const ReachState& state, Linker& linker) {
  return MethodScan(*work.cls, state, linker).Scan(work.methods);
}

Progress SelectMethods(const Dispatch& dispatch, const ReachState& state, Linker& linker) {
  Progress progress;
  for (const Instance& instance : dispatch.instances) {
    const Ancestry& ancestry = linker.SupertypesOf(*instance.cls);
    if (!ancestry.is_complete) continue;
    const Site& maker = state.OfInstances(*instance.cls).from;
    for (const Call& call : dispatch.calls) {
      const HashedKey key = LoadedClass::Of(*call.method.owner).KeyOf(*call.method.member);
      const Selection selection = SelectMethod(linker, ancestry, key);
      const bool is_from_jdk = call.from.cls == nullptr;
      if (const auto fault = FaultOfSelection(selection, call.method)) {
        if (!is_from_jdk) progress.broken.push_back(FailedCall(*fault, instance, maker, call));
        continue;
      }
      if (!selection.method) continue;
      const LoadedClass& owner = LoadedClass::Of(*selection.method.owner);
      const Step step{Step::Kind::kRun, &owner, selection.method, instance.uncaught & call.uncaught,
                      is_from_jdk ? maker : call.from};
      if (IsWorthReading(owner, *selection.method.member, linker) && !state.Knows(step)) {
        progress.steps.push_back(step);
      }
    }
  }
  return progress;
}

}  // namespace compat::usage
