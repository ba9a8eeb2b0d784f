#include "diff/declarations/generic_defaults.h"

#include <algorithm>
#include <charconv>
#include <optional>
#include <span>

#include "apimodel/equality.h"
#include "apimodel/substitution.h"
#include "surface/served_member.h"
#include "typing/client/inference.h"

namespace compat {
namespace {

bool IsGenericGetter(const Member& member) {
  return member.Is(Modifier::kDefaultGetter) &&
         std::ranges::any_of(ParamsOf(member.type), IsTypeParam);
}

// `f$default$2` serves the second term parameter, wherever type parameters stand.
std::optional<uint32_t> ServedParameter(const Member& getter, const Member& method) {
  const std::string_view name = getter.name.text();
  uint32_t position = 0;
  std::from_chars(name.data() + name.rfind('$') + 1, name.data() + name.size(), position);
  const std::span<const Param> params = ParamsOf(method.type);
  for (uint32_t i = 0; i < params.size(); ++i) {
    if (!IsTypeParam(params[i]) && --position == 0) return i;
  }
  return std::nullopt;
}

// A getter repeats the parameters before the default's list; a constructor's, those of the class.
Type ParameterType(Type method, OwnedMember served, uint32_t index,
                   std::span<const Type> of_getter) {
  std::vector<Type> arguments = Open(method);
  if (!served->IsConstructor()) {
    std::ranges::copy(of_getter.first(std::min(of_getter.size(), arguments.size())),
                      arguments.begin());
  }
  return Rewrite(WithoutByName(OpenedSignature(method, arguments).params[index].type),
                 [&](Type part) {
                   const auto* param = part.As<ClassParam>();
                   const bool is_repeated = served->IsConstructor() && param != nullptr &&
                                            param->owner == served.owner->name &&
                                            param->index < of_getter.size();
                   return is_repeated ? of_getter[param->index] : Type();
                 });
}

std::optional<RetypedDefault> Compare(const ClassPair& site, OwnedMember before,
                                      OwnedMember after) {
  const OwnedMember served = ServedMember(before, site.old_types());
  const OwnedMember kept = ServedMember(after, site.types());
  if (served == before || kept == after || !SameApi(served->type, kept->type) ||
      ParamsOf(before->type).size() != ParamsOf(after->type).size() ||
      !site.sides()
           .before.reach.UsesOf(*served.owner, served, site.old_types())
           .Has(MemberUse::kCall)) {
    return std::nullopt;
  }
  const std::optional<uint32_t> index = ServedParameter(*before.member, *served.member);
  if (!index) return std::nullopt;

  const Type method = site.NewMeaning(kept->type);
  const Type old_getter = site.OldMeaning(before->type);
  Inference inference(site.types(), old_getter);
  inference.Learn(ParameterType(method, served, *index, inference.unknown().references),
                  OpenedSignature(old_getter).result);
  const OpenedSignature inferred = inference.Solve();
  const Type is = OpenedSignature(site.NewMeaning(after->type), inferred.references).result;
  if (site.types().IsSubtype(is, inferred.result) ||
      site.types().IsSubtype(is, ParameterType(method, served, *index, inferred.references))) {
    return std::nullopt;
  }
  return RetypedDefault{
      .method = {served.owner->name, served, kept},
      .parameter = *index,
      .name = ParamsOf(served->type)[*index].name,
      .was = inferred.result,
      .is = is,
      .still_links = site.old_types().DescriptorOf(before) == site.types().DescriptorOf(after)};
}

}  // namespace

std::vector<RetypedDefault> FindRetypedDefaults(const ClassPair& site) {
  std::vector<RetypedDefault> found;
  if (&site.before() == &site.after()) return found;
  for (const Member& getter : site.before().members) {
    if (!IsGenericGetter(getter)) continue;
    const auto kept = std::ranges::find(site.after().members, getter.name, &Member::name);
    if (kept == site.after().members.end() || SameApi(getter.type, kept->type)) continue;
    if (const auto retyped = Compare(site, {&site.before(), &getter}, {&site.after(), &*kept})) {
      found.push_back(*retyped);
    }
  }
  return found;
}

}  // namespace compat
