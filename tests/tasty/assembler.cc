#include "tasty/assembler.h"

#include <map>
#include <sstream>
#include <utility>

namespace compat::tasty {
namespace {

const std::map<std::string, int>& TagNumbers() {
  static const std::map<std::string, int> numbers = {
      {"UNITconst", 2},       {"TRUEconst", 4},     {"NULLconst", 5},
      {"FINAL", 10},          {"INLINE", 17},       {"HASDEFAULT", 31},
      {"MACRO", 33},          {"ERASED", 34},       {"GIVEN", 37},
      {"EMPTYCLAUSE", 45},    {"SPLITCLAUSE", 46},  {"TRACKED", 47},
      {"INTO", 49},           {"SHAREDterm", 60},   {"SHAREDtype", 61},
      {"TYPEREFdirect", 63},  {"TERMREFpkg", 64},   {"TYPEREFpkg", 65},
      {"BYTEconst", 67},      {"INTconst", 70},     {"THIS", 90},
      {"CLASSconst", 92},     {"BYNAMEtype", 93},   {"THROW", 96},
      {"EXPLICITtpt", 103},   {"ELIDED", 104},      {"SELECT", 112},
      {"SELECTtpt", 113},     {"TERMREF", 115},     {"TYPEREFsymbol", 116},
      {"TYPEREF", 117},       {"PACKAGE", 128},     {"VALDEF", 129},
      {"DEFDEF", 130},        {"TYPEDEF", 131},     {"TYPEPARAM", 133},
      {"PARAM", 134},         {"APPLY", 136},       {"TYPED", 138},
      {"BLOCK", 140},         {"WHILE", 145},       {"ANNOTATEDtype", 153},
      {"TEMPLATE", 156},      {"SUPER", 157},       {"SUPERtype", 158},
      {"REFINEDtype", 159},   {"APPLIEDtype", 161}, {"TYPEBOUNDS", 163},
      {"TYPEBOUNDStpt", 164}, {"ANDtype", 165},     {"TYPELAMBDAtype", 170},
      {"PARAMtype", 172},     {"TYPEREFin", 175},   {"METHODtype", 180},
      {"FLEXIBLEtype", 193},
  };
  return numbers;
}

// Lengths and addresses are padded to one width, so that they can be filled in later.
constexpr size_t kPaddedDigits = 4;

std::string PaddedNat(size_t value) {
  const std::string digits = NatBytes(value);
  return std::string(kPaddedDigits - digits.size(), '\0') + digits;
}

class Assembler {
 public:
  explicit Assembler(size_t reserved_names) : name_count_(reserved_names) {}

  const std::string& plain_names() const { return plain_names_; }

  std::string Assemble(const std::string& text) {
    out_.clear();
    std::istringstream words(text);
    for (std::string word; words >> word;) Add(word);
    for (const auto& [place, label] : std::exchange(links_, {})) Fill(place, labels_.at(label));
    return out_;
  }

 private:
  void Add(const std::string& word) {
    const std::string rest = word.substr(1);
    if (word == "(") {
      out_ += PaddedNat(0);
      open_.push_back(out_.size());
    } else if (word == ")") {
      Fill(open_.back() - kPaddedDigits, out_.size() - open_.back());
      open_.pop_back();
    } else if (word[0] == '\'') {
      out_ += NatBytes(NameRefOf(rest));
    } else if (word[0] == '#') {
      out_ += static_cast<char>(std::stoi(rest));
    } else if (word[0] == '@') {
      links_.emplace_back(out_.size(), rest + ':');
      out_ += PaddedNat(0);
    } else if (word.back() == ':') {
      labels_[word] = out_.size();
    } else if (word[0] >= '0' && word[0] <= '9') {
      out_ += NatBytes(std::stoull(word));
    } else {
      out_ += static_cast<char>(TagNumbers().at(word));
    }
  }

  void Fill(size_t place, size_t value) { out_.replace(place, kPaddedDigits, PaddedNat(value)); }

  size_t NameRefOf(const std::string& text) {
    const auto [entry, is_new] = name_refs_.try_emplace(text, name_count_);
    if (is_new) {
      ++name_count_;
      plain_names_ += '\1' + SizedBytes(text);
    }
    return entry->second;
  }

  std::string out_;
  std::vector<size_t> open_;
  std::map<std::string, size_t> labels_;
  std::vector<std::pair<size_t, std::string>> links_;
  std::map<std::string, size_t> name_refs_;
  std::string plain_names_;
  size_t name_count_;
};

}  // namespace

std::string NatBytes(uint64_t value) {
  std::string digits(1, static_cast<char>(value % 128 + 128));
  for (value /= 128; value > 0; value /= 128) digits.insert(0, 1, static_cast<char>(value % 128));
  return digits;
}

std::string SizedBytes(std::string_view bytes) {
  return NatBytes(bytes.size()) + std::string(bytes);
}

std::string Assembly::Bytes() const {
  Assembler assembler(names.size());
  std::string table;
  for (const std::string& name : names) {
    table += name.starts_with('\'') ? '\1' + SizedBytes(name.substr(1)) : assembler.Assemble(name);
  }
  std::string body;
  const auto add_section = [&](const std::string& title, const std::string& text) {
    body += assembler.Assemble('\'' + title);
    body += SizedBytes(assembler.Assemble(text));
  };
  add_section("ASTs", trees);
  for (const Section& section : sections) add_section(section.title, section.text);

  const std::string uuid(16, 'u');
  return "\x5C\xA1\xAB\x1F" + NatBytes(major) + NatBytes(minor) + NatBytes(experimental) +
         SizedBytes(compiler) + uuid + SizedBytes(table + assembler.plain_names()) + body;
}

}  // namespace compat::tasty
