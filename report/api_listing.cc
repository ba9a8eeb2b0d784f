#include "report/api_listing.h"

#include <algorithm>
#include <cstddef>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_format.h"
#include "apimodel/equality.h"
#include "apimodel/printer.h"
#include "report/lines.h"
#include "report/printable.h"
#include "support/text.h"

namespace compat {
namespace {

constexpr PrintStyle kListingStyle = {.annotations = true, .constructor = true};

// Whether source never names it, or every case class and object has it.
bool IsPlumbing(const Member& member) {
  constexpr Modifiers kUnnameable = {Modifier::kArtifact,       Modifier::kInvisible,
                                     Modifier::kDefaultGetter,  Modifier::kSuperAccessor,
                                     Modifier::kInlineAccessor, Modifier::kSetter};
  if (member.modifiers.HasAny(kUnnameable)) return true;
  return member.Is(Modifier::kSynthetic) &&
         (member.Is(Modifier::kOverride) || Contains(member.name.text(), "$"));
}

class ApiListing {
 public:
  ApiListing(const Universe& universe, const ListingOptions& options)
      : universe_(universe), options_(options) {}

  std::string Write() && {
    std::map<std::string, std::vector<const ClassDef*>> packages;
    for (const ClassDef* cls : universe_.LibraryClasses()) {
      const FullName owner = cls->name.owner();
      if (!owner.IsPackage() && universe_.FindLibraryClass(owner) != nullptr) {
        nested_[owner].push_back(cls);
      } else if (IsShown(*cls)) {
        packages[cls->name.Package().Dotted()].push_back(cls);
      }
    }
    for (auto& [package, classes] : packages) PutPackage(package, classes);
    return std::move(text_);
  }

 private:
  bool IsShown(const Declaration& declaration) const {
    return options_.all || declaration.access.kind != Access::Kind::kPrivate;
  }

  void PutLine(size_t depth, std::string_view line) {
    static constexpr Escaper kKeepsTabs = {{'\t', "\t"}};
    text_.append(2 * depth, ' ');
    kKeepsTabs.AppendTo(text_, line);
    text_ += '\n';
  }

  void PutPackage(const std::string& package, std::vector<const ClassDef*>& classes) {
    std::ranges::stable_sort(classes, {}, [](const ClassDef* cls) {
      return std::pair(cls->name.name().text(), cls->IsObject());
    });
    if (!text_.empty()) text_ += '\n';
    PutLine(0, package.empty() ? "// The empty package" : "package " + package);
    for (const ClassDef* cls : classes) {
      if (IsEmptyCompanion(*cls)) continue;
      text_ += '\n';
      PutClass(*cls, 0);
    }
  }

  void PutClass(const ClassDef& cls, size_t depth) {
    const std::vector<const Member*> members = MembersOf(cls);
    const std::vector<const ClassDef*> nested = NestedIn(cls);
    const std::string hash = options_.hashes ? absl::StrFormat("  // %016x", ApiHash(cls)) : "";
    const bool is_top_level_code =
        cls.name.IsPackageObject() && cls.name.name().text() != "package";
    if (is_top_level_code) {
      const std::string_view file = cls.name.name().text();
      PutLine(depth, Concat("// Top-level definitions of ", file.substr(0, file.rfind('$')), hash));
    } else {
      const bool has_body = !members.empty() || !nested.empty();
      PutDoc(cls, cls, depth);
      PutLine(depth++, Concat(Print(universe_, cls, kListingStyle), has_body ? ":" : "", hash));
    }
    for (const Member* member : members) {
      const bool is_abstract = member->IsTerm() && member->Is(Modifier::kAbstract);
      PutDoc(cls, *member, depth);
      PutLine(depth, Concat(Print(universe_, cls, *member, kListingStyle),
                            is_abstract ? "  // abstract" : ""));
    }
    for (const ClassDef* inner : nested) PutClass(*inner, depth);
  }

  // Objects are listed as classes, and the primary constructor in the header.
  std::vector<const Member*> MembersOf(const ClassDef& cls) const {
    std::vector<const Member*> members;
    for (const Member& member : cls.members) {
      if (member.kind == Member::Kind::kObject || member.Is(Modifier::kPrimary)) continue;
      if (options_.all || (IsShown(member) && !IsPlumbing(member))) members.push_back(&member);
    }
    return members;
  }

  std::vector<const ClassDef*> NestedIn(const ClassDef& cls) const {
    const auto found = nested_.find(cls.name);
    if (found == nested_.end()) return {};
    std::vector<const ClassDef*> shown = found->second;
    std::erase_if(shown,
                  [&](const ClassDef* each) { return !IsShown(*each) || IsEmptyCompanion(*each); });
    return shown;
  }

  // An object that no source declares, and that has nothing to show.
  bool IsEmptyCompanion(const ClassDef& cls) const {
    const bool is_undeclared = cls.language == Language::kJava || cls.Is(Modifier::kSynthetic);
    const auto is_shown = [&](const ClassDef* each) { return IsShown(*each) && !each->IsObject(); };
    const auto nested = nested_.find(cls.name);
    return !options_.all && cls.IsObject() && is_undeclared && MembersOf(cls).empty() &&
           (nested == nested_.end() ||
            (cls.language == Language::kJava && std::ranges::none_of(nested->second, is_shown)));
  }

  void PutDoc(const ClassDef& owner, const Declaration& declaration, size_t depth) {
    if (!options_.docs) return;
    const std::string comment = universe_.DocComment(owner, declaration);
    if (comment.empty()) return;
    // The compiler keeps the indent of every line but the first.
    const size_t first_end = std::min(comment.find_first_of("\r\n"), comment.size());
    PutLine(depth, std::string_view(comment).substr(0, first_end));
    for (const std::string_view line : BlockLines(std::string_view(comment).substr(first_end))) {
      PutLine(depth, Concat(' ', line));
    }
  }

  const Universe& universe_;
  ListingOptions options_;
  absl::flat_hash_map<FullName, std::vector<const ClassDef*>> nested_;
  std::string text_;
};

}  // namespace

std::string RenderApi(const Universe& universe, const ListingOptions& options) {
  return ApiListing(universe, options).Write();
}

std::string RenderWhy(std::span<const Explanation> explanations) {
  return Join(explanations, "\n", [](const Explanation& each) {
    return Concat(Printable(each.declaration), each.is_api ? "\n  is API.\n" : "\n  is not API.\n",
                  Join(each.reasons, "", [](const std::string& reason) {
                    return Concat("  ", Printable(reason), '\n');
                  }));
  });
}

}  // namespace compat
