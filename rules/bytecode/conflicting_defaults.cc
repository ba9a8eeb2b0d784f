#include <algorithm>

#include "linkage/descriptor.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "support/text_hash.h"

namespace compat {
namespace {

void SubclassInheritsTwo(const InheritedMethod& m, Evidence& evidence) {
  if (m.trouble != InheritedMethod::Trouble::kConflicting) return;
  evidence.Add({kBinaryOnly,
                {Use::kExtend},
                Concat("is now implemented by both ", DottedBinaryName(m.now.owner->name), " and ",
                       DottedBinaryName(m.rival.owner->name))});
}

bool LambdaCanImplement(JvmHierarchy& classes, const Supertypes& supertypes) {
  TextSet unimplemented;
  for (const JvmClass* interface : supertypes.interfaces) {
    for (const JvmMember& method : interface->methods) {
      if (!method.flags.Has(JvmFlag::kAbstract) ||
          !classes.Select(supertypes, KeyOf(method)).method.Is(JvmFlag::kAbstract))
        continue;
      unimplemented.insert(method.name);
      if (unimplemented.size() > 1) return false;
    }
  }
  return true;
}

// A Scala class settles a conflict with a forwarder; but a lambda has none, and nobody has one for
// Java's default methods.
bool NowConflicts(const ClassFilePair& c, const JvmClass& rival, JvmKey key) {
  const JvmClass* new_rival = c.after.jvm.Find(rival.name);
  if (new_rival == nullptr || !UsesOfClassFile(c.before, rival).Has(ClassUse::kExtend))
    return false;
  const Supertypes had = c.before.jvm.SupertypesOfSubclass(rival, c.old_file);
  const Supertypes has = c.after.jvm.SupertypesOfSubclass(*new_rival, *c.new_file);
  return c.after.jvm.Select(has, key).rival && !c.before.jvm.Select(had, key).rival &&
         (!rival.is_scala || LambdaCanImplement(c.before.jvm, had));
}

// A client may combine the interface with another of the library's that implements the same method.
void NewDefaultHasRival(const ClassFilePair& c, Evidence& evidence) {
  if (!c.IsComparable() || !c.ClientsSubclass() || !IsInterface(c.old_file) ||
      !c.uses.Has(ClassUse::kExtend))
    return;
  for (const JvmKey key : c.library.Find(c.old_file.name)->added) {
    const OwnedJvmMember now = c.after.jvm.Declared(*c.new_file, key);
    // With no common declaration, it is the clash that any addition can cause.
    const OwnedJvmMember was = c.before.jvm.Resolve(c.old_file, key);
    if (!was || !was.Is(JvmFlag::kAbstract) || !IsDefaultMethod(*now.member)) continue;
    const auto others = c.library.OldImplementers(key);
    const auto rival = std::ranges::find_if(others, [&](const JvmClass* other) {
      return c.before.jvm.SupertypesOf(*other).names.contains(was.owner->name) &&
             NowConflicts(c, *other, key);
    });
    if (rival == others.end()) continue;
    evidence.Add(
        {.levels = kBinaryOnly,
         .uses = {Use::kMixIn},
         .what = Concat("is now implemented here as well as by ", DottedBinaryName((*rival)->name)),
         .subject = c.SubjectOfNew(now, c.after.members.Of(c.after.classes.Of(*c.new_file), now)),
         .link = Link{Link::Kind::kInherited, &c.old_file, was, now, *rival}});
  }
}

}  // namespace

const Rule kConflictingDefaults{
    .id = "conflicting-defaults",
    .levels = kBinaryOnly,
    .summary =
        "Two unrelated traits or interfaces now implement the same method, and a client can "
        "inherit both.",
    .effect =
        "A compiled subclass of both has not chosen between them, and fails with "
        "IncompatibleClassChangeError or AbstractMethodError.",
    .remedy = "Override the method in the trait that inherits both, or implement it in only one.",
    .example =
        {
            .before = R"(trait Base
trait Reader extends Base
trait Writer extends Base
trait Pipe extends Reader with Writer
object Pipes { def cost(pipe: Pipe): Int = 2 })",
            .after = R"(trait Base { def cost: Int = 0 }
trait Reader extends Base { override def cost: Int = 1 }
trait Writer extends Base { override def cost: Int = 2 }
trait Pipe extends Reader with Writer
object Pipes { def cost(pipe: Pipe): Int = pipe.cost })",
            .remedied = R"(trait Base { def cost: Int = 0 }
trait Reader extends Base { override def cost: Int = 1 }
trait Writer extends Reader { override def cost: Int = 2 }
trait Pipe extends Reader with Writer
object Pipes { def cost(pipe: Pipe): Int = pipe.cost })",
            .client = R"(class Mine extends Pipe
Pipes.cost(new Mine))",
        },
    .class_file = NewDefaultHasRival,
    .inherited_method = SubclassInheritsTwo,
};

}  // namespace compat
