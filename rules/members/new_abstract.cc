#include <string_view>

#include "linkage/descriptor.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void AbstractTermAdded(const MemberPair& m, Evidence& evidence) {
  // The elements of an annotation are judged as the parameters of its constructor.
  if (!m.after().Is(Modifier::kAbstract) || m.NewSite().Is(Modifier::kJavaAnnotation) ||
      m.site().sides().after.reach.IsExcluded(m.new_member()) || !m.ClientsMustImplementMore())
    return;
  evidence.Add({kTastyAndSource, {Use::kExtend}, "is new and abstract"});
}

// What a missing class asks of its subclasses is unknown, so this is never confirmed.
void GainedUnknownParent(const ClassPair& c, Evidence& evidence) {
  if (!c.ClientsCan(ClassUse::kInherit) || !c.after().Is(Modifier::kAbstract)) return;
  const Doubts gaps = c.GainedGaps();
  if (gaps.missing.empty()) return;
  evidence.AddIf(Answer(false, gaps),
                 {kEveryLevel,
                  {Use::kExtend},
                  Concat("may inherit abstract members from ", gaps.missing.front())});
}

void ClassFileGainedUnknownSupertype(const ClassFilePair& c, Evidence& evidence) {
  if (!c.IsComparable() || !c.ClientsSubclass() || !c.ChangesSupertypes()) return;
  const CompiledSubclass subclass(c);
  for (const std::string_view name : subclass.has().missing) {
    if (subclass.had().names.contains(name)) continue;
    evidence.AddIf(
        Answer(false, DoubtsAbout(subclass.has())),
        {kBinaryOnly,
         {Use::kExtend},
         Concat("now extends ", DottedBinaryName(name), ", which may have abstract members")});
  }
}

void SubclassLacksNewMethod(const InheritedMethod& m, Evidence& evidence) {
  if (m.LacksMethod() && !m.was && !m.subject.before) {
    evidence.Add({kBinaryOnly,
                  {Use::kExtend},
                  "is new and abstract",
                  m.origin.term ? "" : SubclassesLack(m)});
  }
}

}  // namespace

const Rule kNewAbstractMember{
    .id = "new-abstract-member",
    .levels = kEveryLevel,
    .summary = "A class or trait that clients extend has a new abstract member.",
    .effect =
        "Clients' subclasses do not implement it. They no longer compile, and compiled ones fail "
        "with AbstractMethodError.",
    .remedy = "Give it a default implementation.",
    .example =
        {
            .before = "trait Sink { def put(line: String): Unit }",
            .after = "trait Sink { def put(line: String): Unit; def flush(): Unit }",
            .remedied = "trait Sink { def put(line: String): Unit; def flush(): Unit = () }",
            .client = R"(class Mine extends Sink { def put(line: String): Unit = () }
new Mine)",
        },
    .class_kept = GainedUnknownParent,
    .term_added = AbstractTermAdded,
    .class_file = ClassFileGainedUnknownSupertype,
    .inherited_method = SubclassLacksNewMethod,
};

}  // namespace compat
