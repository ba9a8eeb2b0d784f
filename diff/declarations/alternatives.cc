#include "diff/declarations/alternatives.h"

#include <algorithm>

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "diff/overloads.h"
#include "typing/client/implicit_scope.h"
#include "typing/client/inference.h"

namespace compat {
namespace {

// Past this many overloads none is tried, which would take time that grows with their square.
constexpr size_t kMaxOverloadsTried = 64;

// Binds the method types that are put together here; no reader nests this deep.
constexpr BinderId kAppliedBinder = 1U << 20U;

// The type of an extension method once its receiver is written before the dot; no type if the
// receiver does not suit it.
Type AppliedToReceiver(TypeSystem& types, Type extension, Type receiver) {
  Inference inference(types, extension);
  const OpenedSignature& unknown = inference.unknown();
  const auto clause = std::ranges::find(unknown.clauses, Clause::Kind::kPlain, &Clause::kind);
  if (clause == unknown.clauses.end() || clause->size != 1) return {};
  size_t position = 0;
  for (auto earlier = unknown.clauses.begin(); earlier != clause; ++earlier) {
    if (earlier->kind != Clause::Kind::kType) return {};
    position += earlier->size;
  }

  inference.Learn(unknown.params[position].type, receiver);
  const OpenedSignature solved = inference.Solve();
  if (!types.IsSubtype(receiver, solved.params[position].type)) return {};

  std::vector<Type> arguments = solved.references;
  for (size_t i = position + 1; i < arguments.size(); ++i) {
    arguments[i] = Type::Of(ParamRef{kAppliedBinder, static_cast<uint32_t>(i - position - 1)});
  }
  const OpenedSignature rest(extension, arguments);
  const std::span<const Clause> clauses(clause + 1, unknown.clauses.end());
  if (clauses.empty()) return rest.result;
  return Type::Of(
      Method{kAppliedBinder, clauses, std::span(rest.params).subspan(position + 1), rest.result});
}

void AddExtensions(const MemberPair& pair, std::vector<Alternative>& found) {
  TypeSystem& types = pair.types();
  const ClassDef* companion = types.FindClass(pair.site().after().name.Companion());
  if (companion == nullptr || !companion->IsObject()) return;
  const auto applied = [&](OwnedMember term) {
    return AppliedToReceiver(types, types.TypeIn(*companion, term), pair.site().NewSelf());
  };
  for (const OwnedMember term : types.Terms(*companion, pair.before().name)) {
    const Type type = term->Is(Modifier::kExtension) ? applied(term) : Type();
    if (type) found.push_back({term, type});
  }
  for (const Member& conversion : companion->members) {
    const Type wrapper = conversion.Is(Modifier::kImplicit) && IsVisible(conversion)
                             ? applied({companion, &conversion})
                             : Type();
    const ClassDef* cls = wrapper && !wrapper.Is<Method>() ? types.ClassOf(wrapper) : nullptr;
    if (cls == nullptr) continue;
    for (const OwnedMember term : types.Terms(*cls, pair.before().name)) {
      found.push_back({term, types.AsSeenFrom(term->type, term.owner->name, wrapper)});
    }
  }
}

// With no `apply` in its companion, Scala 3 reads `C(x)` as `new C(x)`.
void AddConstructors(const MemberPair& pair, std::vector<Alternative>& found) {
  const ClassDef* cls = pair.types().FindClass(pair.site().after().name.Companion());
  if (cls == nullptr || cls->language != Language::kScala3 || cls->Is(Modifier::kAbstract) ||
      !cls->type_params.empty()) {
    return;
  }
  for (const Member& member : cls->members) {
    if (member.IsConstructor()) found.push_back({{cls, &member}, member.type});
  }
}

void AddGivens(const MemberPair& pair, std::vector<Alternative>& found) {
  for (const ClassDef* owner : pair.types().Linearization(pair.site().after())) {
    for (const Member& member : owner->members) {
      if (IsImplicit(member) && found.size() < kMaxOverloadsTried) {
        found.push_back({{owner, &member}});
      }
    }
  }
}

bool IsAnonymousGiven(const Member& member) {
  const std::string_view name = member.name.text();
  return member.Is(Modifier::kGiven) &&
         (name.starts_with("given_") || name.starts_with("derived$"));
}

}  // namespace

std::vector<Alternative> FindInPackage(const MemberPair& pair) {
  std::vector<Alternative> found;
  const FullName site = pair.site().before().name;
  if (!site.IsPackageObject()) return found;
  TypeSystem& types = pair.types();
  for (const FullName name : types.universe().PackageObjects(site.owner())) {
    const ClassDef* cls = types.FindClass(name);
    if (cls == nullptr || name == site) continue;
    std::vector<OwnedMember> members = {types.TypeNamed(*cls, pair.before().name).member};
    if (pair.before().IsTerm()) members = types.Terms(*cls, pair.before().name);
    for (const OwnedMember member : members) {
      if (member && IsVisible(*member.member)) {
        found.push_back({member, types.TypeIn(*cls, member)});
      }
    }
  }
  return found;
}

std::vector<Alternative> FindAlternatives(const MemberPair& pair) {
  std::vector<Alternative> found = FindInPackage(pair);
  const ClassPair& site = pair.site();
  const Name name = pair.before().name;
  if (!site.HasSuccessor() || pair.before().IsType()) return found;
  if (pair.types().Declared(site.after(), name).size() > kMaxOverloadsTried) {
    pair.types().trail().NoteBound();
    return found;
  }

  bool is_still_member = false;
  for (const OwnedMember term : pair.types().Terms(site.after(), name)) {
    if (!IsVisible(*term.member) || !IsWrittenBySource(*term.member)) continue;
    is_still_member = true;
    if (term != pair.new_member()) found.push_back({term});
  }
  if (is_still_member) return found;

  if (IsAnonymousGiven(pair.before())) AddGivens(pair, found);
  if (!site.before().IsObject()) AddExtensions(pair, found);
  if (site.before().IsObject() && name.text() == "apply") AddConstructors(pair, found);
  return found;
}

}  // namespace compat
