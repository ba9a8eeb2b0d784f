#include "surface/exclusion_filter.h"

#include <algorithm>

#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

// MiMa's users write a nested annotation class as `p.O$A`.
std::vector<std::string> WithDots(std::vector<std::string> names) {
  for (std::string& name : names) std::ranges::replace(name, '$', '.');
  return names;
}

bool HasOneOf(const std::vector<std::string>& names, const Declaration& declaration) {
  if (names.empty()) return false;
  return std::ranges::any_of(declaration.annotations, [&](const Annotation& annotation) {
    const FullName cls = SpelledClass(annotation.type);
    return std::ranges::find(names, SymbolOf(cls)) != names.end() ||
           std::ranges::find(names, cls.Dotted()) != names.end();
  });
}

}  // namespace

bool IsInternalPackage(FullName package) {
  for (; !package.IsRoot(); package = package.owner()) {
    if (package.name().text() == "internal" || package.name().text() == "impl") return true;
  }
  return false;
}

ExclusionFilter::ExclusionFilter(const Universe& universe, const Exclusions& exclusions)
    : universe_(universe),
      annotations_(WithDots(exclusions.annotations)),
      no_extend_annotations_(WithDots(exclusions.no_extend_annotations)),
      excludes_private_code_(exclusions.private_code),
      internals_are_unnamed_(exclusions.internals_are_unnamed) {
  packages_.reserve(exclusions.packages.size());
  for (const std::string& package : exclusions.packages) {
    packages_.push_back(FullName::OfPackage(package));
  }
}

bool ExclusionFilter::Covers(FullName cls) const {
  if (std::ranges::any_of(packages_, [&](FullName package) { return cls.IsWithin(package); })) {
    return true;
  }
  if (excludes_private_code_ && IsPrivateCode(cls)) return true;
  if (annotations_.empty()) return false;
  for (FullName level = cls; !level.IsPackage(); level = level.owner()) {
    if (IsAnnotated(level) || IsAnnotated(level.Companion())) return true;
  }
  return false;
}

bool ExclusionFilter::Covers(OwnedMember member) const {
  return IsAnnotated(*member.member) || Covers(member.owner->name) ||
         (excludes_private_code_ && IsPrivateCode(member)) ||
         (member->kind == Member::Kind::kObject && !annotations_.empty() &&
          Covers(member.owner->name.Object(member->name)));
}

bool ExclusionFilter::IsAnnotated(const Declaration& declaration) const {
  return HasOneOf(annotations_, declaration);
}

bool ExclusionFilter::ForbidsExtending(const Declaration& declaration) const {
  return HasOneOf(no_extend_annotations_, declaration);
}

bool ExclusionFilter::IsPrivateCode(FullName cls) const {
  for (FullName level = cls; !level.IsPackage(); level = level.owner()) {
    const ClassDef* found = universe_.FindLibraryClass(level);
    if (found != nullptr && found->language != Language::kJava &&
        found->access.kind == Access::Kind::kPrivate) {
      return true;
    }
  }
  return false;
}

// An abstract member is part of what a public trait asks of its subclasses, whatever its access.
bool ExclusionFilter::IsPrivateCode(OwnedMember member) {
  if (member.owner->language == Language::kJava || member->Is(Modifier::kAbstract)) return false;
  return member->access.kind == Access::Kind::kPrivate || member->Is(Modifier::kInlineAccessor);
}

bool ExclusionFilter::IsAnnotated(FullName cls) const {
  const ClassDef* found = universe_.FindLibraryClass(cls);
  return found != nullptr && IsAnnotated(*found);
}

}  // namespace compat
