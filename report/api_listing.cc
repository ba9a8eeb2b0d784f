#include "report/api_listing.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_format.h"
#include "apimodel/equality.h"
#include "apimodel/printer/printer.h"
#include "apimodel/printer/spelling.h"
#include "report/lines.h"
#include "report/log_commands.h"
#include "report/printable.h"
#include "support/text.h"
#include "surface/reach.h"
#include "typing/type_system.h"

namespace compat {
namespace {

constexpr PrintStyle kListingStyle = {.annotations = true, .constructor = true};

// Whether source never names it, or every case class and enum has it.
bool IsPlumbing(const Member& member) {
  constexpr Modifiers kUnnameable = {Modifier::kArtifact,       Modifier::kInvisible,
                                     Modifier::kDefaultGetter,  Modifier::kSuperAccessor,
                                     Modifier::kInlineAccessor, Modifier::kSetter};
  constexpr Modifiers kAskedFor = {Modifier::kGiven, Modifier::kExported, Modifier::kEnum};
  constexpr auto kWorthListing = std::to_array<std::string_view>(
      {"apply", "copy", "fromOrdinal", "unapply", "unapplySeq", "valueOf", "values"});
  if (member.modifiers.HasAny(kUnnameable)) return true;
  return member.Is(Modifier::kSynthetic) && !member.modifiers.HasAny(kAskedFor) &&
         !std::ranges::binary_search(kWorthListing, member.name.text());
}

bool IsPrivate(const Declaration& declaration) {
  return declaration.access.kind == Access::Kind::kPrivate;
}

// What a class's header needs when a body follows.
std::string_view BodyOpening(const ClassDef& cls, std::string_view header) {
  if (cls.IsObject() && cls.Is(Modifier::kGiven)) return " with";
  return printer::WouldAbsorbColon(header) ? " :" : ":";
}

class ApiListing {
 public:
  ApiListing(const Universe& universe, const ListingOptions& options)
      : universe_(universe), options_(options), reach_(universe, {}), types_(universe) {}

  std::string Write() && {
    std::map<std::string, std::vector<const ClassDef*>> packages;
    for (const ClassDef* cls : universe_.LibraryClasses()) {
      const FullName owner = cls->name.owner();
      const bool is_nested = !owner.IsPackage() && universe_.FindLibraryClass(owner) != nullptr;
      (is_nested ? nested_[owner] : packages[cls->name.Package().Dotted()]).push_back(cls);
    }
    std::string text;
    for (auto& [package, classes] : packages) {
      const std::string listed = PackageText(classes);
      if (listed.empty()) continue;
      Append(text, text.empty() ? "" : "\n",
             Line(0, package.empty() ? "// The empty package" : "package " + package), listed);
    }
    return text;
  }

 private:
  // Where a class stands: how deep, and whether it or a class around it is private.
  struct Nesting {
    size_t depth = 0;
    bool is_hidden = false;
  };

  static std::string Line(size_t depth, std::string_view line) {
    static constexpr Escaper kKeepsTabs = {{'\t', "\t"}};
    return Concat(std::string(2 * depth, ' '), kKeepsTabs(line), '\n');
  }

  std::string PackageText(std::vector<const ClassDef*>& classes) {
    std::ranges::stable_sort(classes, {}, [](const ClassDef* cls) {
      return std::pair(cls->name.name().text(), cls->IsObject());
    });
    return Join(classes, "", [&](const ClassDef* cls) {
      const std::string text = ClassText(*cls, {});
      return text.empty() ? text : '\n' + text;
    });
  }

  // Empty if there is nothing of it to list.
  std::string ClassText(const ClassDef& cls, Nesting place) {
    place.is_hidden |= IsPrivate(cls);
    const std::string_view name = cls.name.name().text();
    const bool is_top_level_code = cls.name.IsPackageObject() && name != "package";
    const std::string body =
        BodyText(cls, {place.depth + (is_top_level_code ? 0 : 1), place.is_hidden});
    const bool is_undeclared =
        cls.IsObject() && (cls.language == Language::kJava || cls.Is(Modifier::kSynthetic));
    const bool is_api = !is_undeclared && (!place.is_hidden || !reach_.UsesOf(cls).empty());
    if (body.empty() && !is_api && !options_.all) return "";

    const std::string hash = options_.hashes ? absl::StrFormat("  // %016x", ApiHash(cls)) : "";
    if (is_top_level_code) {
      return Line(0,
                  Concat("// Top-level definitions of ", name.substr(0, name.rfind('$')), hash)) +
             body;
    }
    const std::string header = Print(universe_, cls, kListingStyle);
    const std::string leak = IsPrivate(cls) ? reach_.HowItLeaks(cls) : "";
    return Concat(
        is_undeclared ? "" : DocText(cls, cls, place.depth),
        leak.empty() ? "" : Line(place.depth, "// " + leak),
        Line(place.depth, Concat(header, body.empty() ? "" : BodyOpening(cls, header), hash)),
        body);
  }

  std::string BodyText(const ClassDef& cls, Nesting place) {
    std::string text;
    for (const Member& member : cls.members) {
      if (!IsListed(cls, member, place)) continue;
      const bool is_abstract = member.IsTerm() && member.Is(Modifier::kAbstract);
      Append(text, DocText(cls, member, place.depth),
             Line(place.depth, Concat(Print(universe_, cls, member, kListingStyle),
                                      is_abstract ? "  // abstract" : "")));
    }
    if (const auto nested = nested_.find(cls.name); nested != nested_.end()) {
      for (const ClassDef* inner : nested->second) text += ClassText(*inner, place);
    }
    return text;
  }

  bool IsListed(const ClassDef& cls, const Member& member, Nesting place) {
    // An object is listed as a class, and the primary constructor in the header.
    if (member.kind == Member::Kind::kObject || member.Is(Modifier::kPrimary)) return false;
    if (options_.all) return true;
    if (IsPlumbing(member)) return false;
    if (!place.is_hidden && !IsPrivate(member)) return true;
    return !reach_.UsesOf(cls, {&cls, &member}, types_).empty();
  }

  std::string DocText(const ClassDef& owner, const Declaration& declaration, size_t depth) const {
    const std::string comment = options_.docs ? universe_.DocComment(owner, declaration) : "";
    if (comment.empty()) return "";
    // The compiler keeps the indent of every line but the first.
    const std::string_view whole = comment;
    const std::string_view first = whole.substr(0, whole.find_first_of("\r\n"));
    return Line(depth, first) +
           Join(BlockLines(whole.substr(first.size())), "",
                [&](std::string_view line) { return Line(depth, Concat(' ', line)); });
  }

  const Universe& universe_;
  ListingOptions options_;
  Reach reach_;
  TypeSystem types_;
  absl::flat_hash_map<FullName, std::vector<const ClassDef*>> nested_;
};

}  // namespace

std::string RenderApi(const Universe& universe, const ListingOptions& options) {
  return WithoutLogCommands(ApiListing(universe, options).Write());
}

}  // namespace compat
