#include "octave/option_names.h"

#include <octave/oct-string.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <numeric>

namespace admm_gat {
namespace {

constexpr std::array kFunctions = {
    "cslad",     "lad_admm_gat", "cbp_admm_gat",
    "admm_gat",  "unmix_cube",   "map_materials",
    "read_cube", "quantile_fit", "correct_atmosphere"};
// A bit for each of those.
enum : unsigned {
  kCslad = 1,
  kLad = 2,
  kCbp = 4,
  kGeneral = 8,
  kCube = 16,
  kMaps = 32,
  kRead = 64,
  kFit = 128,
  kAtmosphere = 256
};
constexpr unsigned kSolvers = kLad | kCbp | kCslad | kCube;
constexpr unsigned kAll = kSolvers | kGeneral;
constexpr unsigned kScenes = kMaps | kAtmosphere;
constexpr unsigned kImaging = kCube | kMaps;

struct Option {
  const char* name;
  unsigned takers;
};

constexpr Option kOptions[] = {{"Tol", kAll},
                               {"MaxIter", kAll},
                               {"TimeLimit", kAll | kScenes},
                               {"Polish", kSolvers},
                               {"Balance", kAll},
                               {"BalanceFactor", kAll},
                               {"BalanceRatio", kAll},
                               {"Rho", kAll},
                               {"P", kAll},
                               {"WarmStart", kSolvers},
                               {"X0", kAll},
                               {"Threads", kSolvers | kScenes | kFit},
                               {"Display", kAll | kScenes},
                               {"History", kAll},
                               {"Upper", kCbp | kCslad | kCube},
                               {"Weights", kLad | kCslad | kImaging | kFit},
                               {"Quantile", kLad | kCslad | kCube},
                               {"Aeq", kCslad | kCube},
                               {"Beq", kCslad | kCube},
                               {"Aineq", kCslad},
                               {"Bineq", kCslad},
                               {"Lambda", kCube},
                               {"SumToOne", kImaging},
                               {"Mask", kImaging},
                               {"NoData", kImaging | kAtmosphere},
                               {"Background", kImaging},
                               {"Model", kCube},
                               {"Wavelength", kScenes},
                               {"Fwhm", kMaps},
                               {"LibraryWavelength", kScenes},
                               {"Names", kMaps | kFit},
                               {"Materials", kMaps},
                               {"Classes", kMaps},
                               {"Mixing", kMaps},
                               {"Spatial", kMaps},
                               {"Range", kScenes},
                               {"Output", kScenes},
                               {"Rows", kScenes | kRead},
                               {"Columns", kScenes | kRead},
                               {"Variable", kScenes | kRead},
                               {"Bands", kRead},
                               {"Raw", kRead},
                               {"Errors", kFit},
                               {"Replicates", kFit},
                               {"Seed", kFit},
                               {"Cluster", kFit},
                               {"Alpha", kFit}};

// Likely names for which the nearest option would be the wrong advice.
constexpr std::array<const char*, 3> kMistakes[] = {
    {"lad_admm_gat", "tau", "did you mean \"Quantile\"?"},
    {"cslad", "tau", "did you mean \"Quantile\"?"},
    {"quantile_fit", "tau", "the quantile is the third argument"},
    {"quantile_fit", "quantile", "the quantile is the third argument"},
    {"quantile_fit", "se", "did you mean \"Errors\"?"},
    {"map_materials", "lambda", "it needs no price; unmix_cube takes one"},
    {"cslad", "lambda", "lambda is the third argument"},
    {"cslad", "gamma", "gamma is the fourth argument"},
    {"cslad", "lower", "the lower bound is gamma, the fourth argument"},
    {"cbp_admm_gat", "lower", "the lower bound is C2, the fourth argument"}};

bool takes(const Caller& caller, const Option& option) {
  const auto* function =
      std::find(kFunctions.begin(), kFunctions.end(), caller.name());
  return (option.takers >> (function - kFunctions.begin()) & 1U) != 0;
}

// The letters to add, drop or change, without regard to case.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  const auto lower = [](unsigned char letter) { return std::tolower(letter); };
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change =
          diagonal + (lower(letter) == lower(b[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({change, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

// A name that starts as the given one does, as Tol for "tolerance", is nearest.
std::string nearest_name(const Caller& caller, const std::string& given) {
  const auto distance = [&](const std::string& name) {
    const std::size_t shared = std::min(name.size(), given.size());
    const bool prefix =
        shared >= 3 && octave::string::strncmpi(name, given, shared);
    return std::pair(!prefix, edit_distance(name, given));
  };
  const std::vector<std::string> names = option_names(caller);
  return *std::min_element(names.begin(), names.end(),
                           [&](const std::string& a, const std::string& b) {
                             return distance(a) < distance(b);
                           });
}

}  // namespace

bool is_switch(const std::string& name) {
  constexpr std::array kNames = {"Polish", "History", "SumToOne",
                                 "Model",  "Spatial", "Raw"};
  return std::find(kNames.begin(), kNames.end(), name) != kNames.end();
}

std::vector<std::string> option_names(const Caller& caller) {
  std::vector<std::string> names;
  for (const Option& option : kOptions) {
    if (takes(caller, option)) names.emplace_back(option.name);
  }
  return names;
}

std::string proper_name(const Caller& caller, const std::string& given) {
  if (octave::string::strcmpi(given, "TolFun")) {
    return proper_name(caller, "Tol");
  }
  for (const auto& [function, name, cure] : kMistakes) {
    if (caller.name() == function && octave::string::strcmpi(given, name)) {
      caller.fail("option", "unknown option \"", given, "\"; ", cure);
    }
  }
  for (const Option& option : kOptions) {
    if (!octave::string::strcmpi(given, option.name)) continue;
    if (takes(caller, option)) return option.name;
    caller.fail("option", option.name, " is not an option of ", caller.name(),
                "; it is one of ", kFunctions[__builtin_ctz(option.takers)]);
  }
  caller.fail("option", "unknown option \"", given, "\"; did you mean \"",
              nearest_name(caller, given), "\"?");
}

bool is_for_other_optimizers(const std::string& name) {
  constexpr std::array kNames = {"AutoScaling", "ComplexEqn", "FinDiffType",
                                 "FunValCheck", "GradObj",    "Jacobian",
                                 "MaxFunEvals", "OutputFcn",  "TolX",
                                 "TypicalX",    "Updating"};
  return std::find(kNames.begin(), kNames.end(), name) != kNames.end();
}

}  // namespace admm_gat
