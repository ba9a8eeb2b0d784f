#include <algorithm>

#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

Verdict AbstractTermAdded(const MemberPair& m) {
  // The elements of an annotation are judged as the parameters of its constructor.
  if (!m.after().Is(Modifier::kAbstract) || m.NewSite().Is(Modifier::kJavaAnnotation) ||
      m.site().sides().after.reach.IsExcluded(m.new_member()) || !m.ClientsMustImplementMore()) {
    return std::nullopt;
  }
  return Objection{kTastyAndSource, "is new and abstract", "NewAbstractMember"};
}

// What a missing class asks of its subclasses is unknown, so this is never confirmed.
Verdict GainedUnknownParent(const ClassPair& c) {
  if (!c.InheritsDifferently() || !c.ClientsCan(ClassUse::kInherit) ||
      !c.after().Is(Modifier::kAbstract)) {
    return std::nullopt;
  }
  for (const Type parent : c.after().parents) {
    const auto same = [&](Type old_parent) {
      return SpelledClass(old_parent) == SpelledClass(parent);
    };
    if (std::ranges::any_of(c.before().parents, same) || c.types().ClassOf(parent) != nullptr) {
      continue;
    }
    return Objection{kEveryLevel, Concat("may inherit abstract members from ",
                                         Print(c.sides().after.universe, c.after().name, parent))};
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kNewAbstractMember{
    .about =
        {
            .id = "new-abstract-member",
            .levels = kEveryLevel,
            .summary = "A class or trait that clients extend has a new abstract member.",
            .effect = "Their subclasses no longer compile, and compiled ones fail with "
                      "AbstractMethodError.",
            .remedy = "Give it a default implementation.",
            .example =
                {
                    .before = "trait Sink { def put(line: String): Unit }",
                    .after = "trait Sink { def put(line: String): Unit; def flush(): Unit }",
                    .remedied =
                        "trait Sink { def put(line: String): Unit; def flush(): Unit = () }",
                    .client = R"(class Mine extends Sink { def put(line: String): Unit = () }
new Mine)",
                },
        },
    .class_kept = GainedUnknownParent,
    .term_added = AbstractTermAdded,
};

}  // namespace compat
