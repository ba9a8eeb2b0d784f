#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"
#include "diff/bytecode/lost_supertypes.h"
#include "linkage/descriptor.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void ClassLostParent(const ClassPair& c, Evidence& evidence) {
  std::vector<const ClassDef*> nearest;
  std::vector<std::string> names;
  for (const AncestorChange& change : c.ChangedAncestors()) {
    if (change.after) continue;
    const auto brought_it = [&](const ClassDef* lost) {
      return c.old_types().DerivesFrom(*lost, change.ancestor);
    };
    if (std::ranges::any_of(nearest, brought_it)) continue;
    if (const ClassDef* lost = c.old_types().ClassOf(ClassRef(change.ancestor))) {
      nearest.push_back(lost);
    }
    names.push_back(Print(c.sides().before.universe, c.before().name, change.before,
                          {.as_java = c.before().language == Language::kJava}));
  }
  if (names.empty()) return;
  // A parent that is nowhere to be found may extend the lost one.
  const Doubts gaps = c.sides().Weigh([&] { return c.types().Linearization(c.after()); }).doubts;
  evidence.AddIf(
      Answer(true, gaps),
      {kTastyAndSource, {Use::kUpcast}, Concat("no longer extends ", Join(names, ", "))});
}

// The highest class that lost `ancestor`, and so took it from all those below.
FullName WhereItWasLost(const ClassFilePair& c, const JvmClass& ancestor) {
  const JvmClass* highest = &c.old_file;
  const auto extends = [&](const JvmClass& sub, const JvmClass& super) {
    return c.before.jvm.SupertypesOf(sub).names.contains(super.name);
  };
  for (const JvmClass* between : c.had().All()) {
    if (c.has().names.contains(between->name) && extends(*between, ancestor) &&
        extends(*highest, *between) && UsesOfClassFile(c.before, *between).Has(ClassUse::kHold)) {
      highest = between;
    }
  }
  return c.before.classes.Of(*highest).name;
}

Claim NoLongerExtends(FullName site, std::string_view binary_name, Use use) {
  return {.levels = kBinaryOnly,
          .uses = {use},
          .what = Concat("no longer extends ", DottedBinaryName(binary_name)),
          .subject = Subject{site}};
}

void ClassFileLostSupertype(const ClassFilePair& c, Evidence& evidence) {
  if (!c.IsComparable() || !c.ChangesSupertypes()) return;
  const auto add = [&](FullName site, std::string_view name, const JvmClass* supertype) {
    Claim claim = NoLongerExtends(site, name, Use::kUpcast);
    claim.link = {.kind = Link::Kind::kSupertype, .through = &c.old_file, .supertype = supertype};
    evidence.AddIf(Answer(true, DoubtsAbout(c.has())), claim);
  };
  for (const JvmClass* lost : LostSupertypes(c)) {
    if (!IsGoneFromLibrary(c.sides, *lost)) add(WhereItWasLost(c, *lost), lost->name, lost);
  }
  for (const std::string_view name : c.had().missing) {
    if (!c.has().names.contains(name) && c.uses.Has(ClassUse::kHold))
      add(c.origin.name, name, nullptr);
  }
}

void MemberWentWithParent(const BrokenReference& r, Evidence& evidence) {
  const JvmClass* lost = r.lost_supertype;
  if (lost == nullptr || IsGoneFromLibrary(r.site.sides, *lost)) return;
  evidence.Add(NoLongerExtends(WhereItWasLost(r.site, *lost), lost->name, UseBehind(r)));
}

}  // namespace

const Rule kLostParent{
    .id = "lost-parent",
    .levels = kEveryLevel,
    .summary = "A class no longer extends one of its ancestors.",
    .effect =
        "Clients can no longer pass it where that ancestor is expected, nor call what it "
        "inherited.",
    .remedy = "Keep the old parent, beside the new one or above it.",
    .example =
        {
            .before = R"(trait Named
class User extends Named)",
            .after = R"(trait Named
trait Labelled
class User extends Labelled)",
            .remedied = R"(trait Named
trait Labelled
class User extends Labelled with Named)",
            .client = "val named: Named = new User",
        },
    .class_kept = ClassLostParent,
    .class_file = ClassFileLostSupertype,
    .broken_reference = MemberWentWithParent,
};

}  // namespace compat
