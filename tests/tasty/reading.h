#pragma once

#include <string>

#include "apimodel/declaration.h"
#include "refusal.h"
#include "support/parallel.h"
#include "tasty/assembler.h"
#include "tasty/tasty_reader.h"

namespace compat::tasty {

inline const std::string kAnyTree = " TYPEREF 'Any TERMREFpkg 'scala ";
inline const std::string kIntTree = " TYPEREF 'Int TERMREFpkg 'scala ";
inline const std::string kNothingTree = " TYPEREF 'Nothing TERMREFpkg 'scala ";
inline const std::string kBoxTree = " TYPEREF 'Box TERMREFpkg 'p ";

// `package p; class C extends Any { members }`
inline Assembly ClassWith(const std::string& members) {
  return {.trees = "PACKAGE ( TERMREFpkg 'p C: TYPEDEF ( 'C TEMPLATE (" + kAnyTree +
                   "SPLITCLAUSE " + members + " ) ) )"};
}

inline Assembly ValOfType(const std::string& type) {
  return ClassWith("VALDEF ( 'v " + type + " )");
}

inline Unit Read(const Assembly& assembly, const KindOfTerm& kinds = {}) {
  Unit unit;
  RunOnDeepStack([&] { unit = ReadUnit(assembly.Bytes(), kinds); });
  return unit;
}

// Empty if there is none.
inline std::string FaultIn(const Assembly& assembly) {
  return RefusalOf([&] { Read(assembly); });
}

inline Member LastMember(const Assembly& assembly, const KindOfTerm& kinds = {}) {
  return Read(assembly, kinds).classes.front().members.back();
}

}  // namespace compat::tasty
