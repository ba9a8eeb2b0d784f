#include "peers/mima_differences.h"

#include <array>

#include "surface/access.h"

namespace compat {
namespace {

struct Facts {
  const ClassDef& site;
  const Member* member;  // Null if the symbol is the class.
  ClassUses of_site;
  EnumSet<MemberUse> of_member;

  bool IsApi() const { return member != nullptr ? !of_member.empty() : !of_site.empty(); }
  bool IsJava() const { return site.language == Language::kJava; }
  bool MemberIs(Member::Kind kind) const { return member != nullptr && member->kind == kind; }
  bool HasAccess(Access::Kind kind) const {
    return member != nullptr && member->access.kind == kind;
  }
  bool IsClosedClass() const {
    return IsApi() && !site.IsObject() && !site.Is(Modifier::kFinal) &&
           !of_site.Has(ClassUse::kInherit);
  }
};

struct Difference {
  bool (*applies)(const Facts&);
  std::string_view reason;
};

constexpr std::array kDifferences = {
    Difference{[](const Facts& f) { return !f.IsApi() && !f.IsJava(); },
               "MiMa may report it all the same: it is public in bytecode, where MiMa does not "
               "always see what hides it."},
    Difference{
        [](const Facts& f) { return f.of_site.empty() && f.IsJava(); },
        "MiMa reports it if its class file is public, even inside a hidden class or package."},
    Difference{[](const Facts& f) {
                 return f.IsClosedClass() &&
                        (f.member == nullptr || f.member->Is(Modifier::kAbstract) ||
                         f.MemberIs(Member::Kind::kDef));
               },
               "MiMa reports new abstract methods, a lost body and a new `final` here, though no "
               "client has a subclass that they could break."},
    Difference{[](const Facts& f) {
                 return f.IsApi() && !f.site.is_trait && f.MemberIs(Member::Kind::kDef) &&
                        f.member->Is(Modifier::kAbstract);
               },
               "MiMa can report it as made abstract though it already was, which is no change in "
               "bytecode."},
    Difference{[](const Facts& f) {
                 return f.IsApi() && f.site.language == Language::kScala3 && f.member == nullptr &&
                        f.site.IsObject() && f.site.name.owner().IsObject();
               },
               "MiMa reports the static field for this object that Scala 3.10 no longer emits, "
               "though no Scala client reads it."},
    Difference{[](const Facts& f) {
                 return f.IsApi() && !f.IsJava() && f.member != nullptr && f.member->IsTerm() &&
                        f.site.IsObject() && f.site.name.IsTopLevel();
               },
               "MiMa counts the loss of its static forwarder as a break. Only Java calls that, so "
               "it is a hazard here."},
    Difference{[](const Facts& f) {
                 return f.IsApi() && f.MemberIs(Member::Kind::kVal) &&
                        f.member->type.Is<Constant>();
               },
               "MiMa reports its removal, though compiled clients hold the value and do not link "
               "to it."},
    Difference{[](const Facts& f) {
                 return f.IsApi() && f.IsJava() && f.MemberIs(Member::Kind::kConstructor) &&
                        f.site.Is(Modifier::kAbstract);
               },
               "MiMa reports it if it becomes protected, though only subclasses call it."},
    Difference{[](const Facts& f) {
                 return f.IsApi() && f.member == nullptr && f.site.name.IsPackageObject();
               },
               "MiMa reports its removal even if it held only types and inline methods, to which "
               "no client links."},
    Difference{[](const Facts& f) { return f.IsApi() && !f.of_site.Has(ClassUse::kName); },
               "MiMa skips changes inside a qualified-private or package-private class, even where "
               "clients reach it."},
    Difference{[](const Facts& f) {
                 return f.of_member.Has(MemberUse::kInlined) &&
                        (f.HasAccess(Access::Kind::kPrivate) ||
                         f.member->Is(Modifier::kInlineAccessor));
               },
               "MiMa skips inline accessors and qualified-private members, even where inlined code "
               "links to them."},
    Difference{[](const Facts& f) {
                 return f.IsApi() && f.HasAccess(Access::Kind::kProtected) &&
                        f.member->access.is_qualified;
               },
               "MiMa skips Java's protected members and Scala's protected[p] ones, though clients' "
               "subclasses link to them."},
};

}  // namespace

std::vector<std::string_view> DifferencesFromMima(const FoundSymbol& symbol, const Reach& reach,
                                                  TypeSystem& types) {
  if (symbol.member && symbol.member->IsType()) return {};
  if (symbol.is_class_initializer) {
    return {"MiMa reports the loss of a class initialiser, which only the JVM itself calls."};
  }
  const Facts facts{
      .site = *symbol.site,
      .member = symbol.member.member,
      .of_site = reach.UsesOf(*symbol.site),
      .of_member =
          symbol.member ? reach.UsesOf(*symbol.site, symbol.member, types) : EnumSet<MemberUse>{},
  };
  std::vector<std::string_view> reasons;
  for (const Difference& difference : kDifferences) {
    if (difference.applies(facts)) reasons.push_back(difference.reason);
  }
  return reasons;
}

}  // namespace compat
