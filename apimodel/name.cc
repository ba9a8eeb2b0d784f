#include "apimodel/name.h"

#include "absl/hash/hash.h"
#include "support/intern_table.h"
#include "support/text.h"
#include "support/text_hash.h"

namespace compat {
namespace {

struct FullNameParts {
  FullName owner;
  FullName::Kind kind;
  Name name;
  friend bool operator==(const FullNameParts&, const FullNameParts&) = default;
};

constinit InternTable<std::string_view> name_table;
constinit InternTable<FullNameParts> full_name_table;

}  // namespace

Name::Name(std::string_view text) {
  if (text.empty()) return;
  id_ = name_table.Intern(
      TextHash()(text), [&](std::string_view known) { return known == text; },
      [&] { return KeepForever(text); });
}

std::string_view Name::text() const { return empty() ? std::string_view("") : name_table[id_]; }

FullName FullName::OfPackage(std::string_view dotted) {
  FullName package;
  while (!dotted.empty()) {
    const size_t dot = dotted.find('.');
    package = package.Child(Kind::kPackage, Name(dotted.substr(0, dot)));
    dotted.remove_prefix(dot == std::string_view::npos ? dotted.size() : dot + 1);
  }
  return package;
}

FullName FullName::OfClass(std::string_view dotted) {
  const size_t dot = dotted.rfind('.');
  if (dot == std::string_view::npos) return FullName().Class(Name(dotted));
  return OfPackage(dotted.substr(0, dot)).Class(Name(dotted.substr(dot + 1)));
}

FullName FullName::Child(Kind kind, Name name) const {
  const FullNameParts parts{*this, kind, name};
  FullName child;
  child.id_ = full_name_table.Intern(
      absl::HashOf(*this, kind, name), [&](const FullNameParts& known) { return known == parts; },
      [&] { return parts; });
  return child;
}

FullName::Kind FullName::kind() const {
  return IsRoot() ? Kind::kPackage : full_name_table[id_].kind;
}

Name FullName::name() const { return IsRoot() ? Name() : full_name_table[id_].name; }

FullName FullName::owner() const { return IsRoot() ? *this : full_name_table[id_].owner; }

bool FullName::IsStatic() const {
  FullName outer = owner();
  while (outer.IsObject()) outer = outer.owner();
  return outer.IsPackage();
}

bool FullName::IsPackageObject() const {
  const std::string_view text = name().text();
  return IsObject() && IsTopLevel() && (text == "package" || text.ends_with("$package"));
}

bool FullName::IsWithin(FullName outer) const {
  FullName inner = *this;
  while (inner != outer && !inner.IsRoot()) inner = inner.owner();
  return inner == outer;
}

FullName FullName::Companion() const {
  return owner().Child(IsObject() ? Kind::kClass : Kind::kObject, name());
}

FullName FullName::Package() const { return IsPackage() ? *this : TopLevel().owner(); }

FullName FullName::TopLevel() const {
  FullName outer = *this;
  while (!outer.IsTopLevel()) outer = outer.owner();
  return outer;
}

std::string FullName::Dotted() const {
  return owner().IsRoot() ? Concat(name()) : Concat(owner().Dotted(), '.', name());
}

}  // namespace compat
