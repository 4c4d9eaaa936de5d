#include "octave/options.h"

#include <octave/oct-string.h>
#include <octave/parse.h>

#include "model/problem.h"
#include "octave/option_names.h"
#include "platform/platform.h"

namespace admm_gat {
namespace {

// In the order of the enumerations.
const std::vector<const char*> kBalanceWords = {"off", "rho", "full"};
const std::vector<const char*> kDisplayWords = {"off", "notify", "final",
                                                "iter"};
constexpr Display kDefaultDisplay = Display::kNotify;

bool is_word(const octave_value& value) {
  return value.is_string() && value.ndims() == 2 && value.rows() == 1;
}

std::string describe(const octave_value& value) {
  if (is_word(value)) return text('"', value.string_value(), '"');
  if (value.isnumeric() && value.isreal() && value.numel() == 1) {
    return number(value.double_value());
  }
  return text("a ", shape(value), value.iscomplex() ? " complex " : " ",
              value.class_name());
}

bool is_real_scalar(const octave_value& value) {
  return (value.isnumeric() || value.islogical()) && !value.iscomplex() &&
         value.numel() == 1;
}

}  // namespace

Index default_threads() {
  static const double quota = std::ceil(platform::cpu_quota().value_or(kInf));
  const double cores = octave::feval("nproc", ovl(), 1)(0).double_value();
  return static_cast<Index>(std::max(std::min(cores, quota), 1.0));
}

bool asks_for_defaults(const octave_value_list& args) {
  return args.length() == 1 && is_word(args(0)) &&
         args(0).string_value() == "defaults";
}

Options::Options(const Caller& caller, const octave_value_list& args, int first,
                 const std::vector<std::string>& positional)
    : caller_(caller) {
  int k = first;
  for (const std::string& name : positional) {
    if (k == args.length() || args(k).is_string() || args(k).isstruct()) break;
    values_[name] = args(k++);
  }
  if (k < args.length() && args(k).isstruct()) read_struct(args(k++));
  for (; k < args.length(); k += 2) {
    if (!is_word(args(k))) {
      caller.fail("option", "found ", describe(args(k)),
                  " where the name of an option should be; give options as "
                  "name/value pairs");
    }
    const std::string name = proper_name(caller, args(k).string_value());
    if (k + 1 == args.length()) {
      caller.fail("option", "option ", name, " has no value; add one after it");
    }
    values_[name] = args(k + 1);
  }
}

void Options::read_struct(const octave_value& options) {
  if (options.numel() != 1) {
    caller_.fail("option", "the struct of options is ", shape(options),
                 "; it must be 1-by-1");
  }
  // optimset adds empty fields, and those of other solvers.
  const octave_scalar_map fields = options.scalar_map_value();
  for (auto field = fields.begin(); field != fields.end(); ++field) {
    const std::string& key = fields.key(field);
    const octave_value& value = fields.contents(field);
    if (value.isempty() || is_for_other_optimizers(key)) continue;
    const std::string name = proper_name(caller_, key);
    // TolFun, set on top of our defaults, wins over their Tol.
    if (key != "Tol" || values_.count(name) == 0) values_[name] = value;
  }
}

const octave_value* Options::find(const std::string& name) const {
  const auto entry = values_.find(name);
  return entry == values_.end() || entry->second.isempty() ? nullptr
                                                           : &entry->second;
}

octave_scalar_map Options::as_struct() const {
  const Settings checked = settings(false);
  octave_scalar_map fields;
  for (const auto& [name, value] : values_) {
    if (value.isempty()) continue;
    if (is_switch(name)) {
      fields.assign(name, flag(name.c_str(), false));
    } else if (name == "Display") {
      fields.assign(name, kDisplayWords[static_cast<int>(display())]);
    } else {
      fields.assign(name, name == "TimeLimit" ? checked.time_limit : value);
    }
  }
  return fields;
}

double Options::scalar(const char* name, double otherwise,
                       const Range& range) const {
  const octave_value* value = find(name);
  if (value == nullptr) return otherwise;
  const double given = is_real_scalar(*value) ? value->double_value() : kNaN;
  if (!(given >= range.least && given <= range.most)) {
    caller_.fail("value", name, " is ", describe(*value), "; it must be ",
                 range.words);
  }
  return given;
}

Index Options::whole(const char* name, Index otherwise, Index least) const {
  if (find(name) == nullptr) return otherwise;
  const std::string words = text("a whole number, at least ", least);
  const double given =
      scalar(name, 0, {static_cast<double>(least), kInf, words.c_str()});
  if (given != std::floor(given)) {
    caller_.fail("value", name, " is ", number(given), "; it must be ", words);
  }
  return static_cast<Index>(std::min(given, 1e15));
}

bool Options::flag(const char* name, bool otherwise) const {
  const octave_value* value = find(name);
  if (value == nullptr) return otherwise;
  if (is_word(*value)) {
    const std::string word = value->string_value();
    if (octave::string::strcmpi(word, "on")) return true;
    if (octave::string::strcmpi(word, "off")) return false;
  }
  const double given = is_real_scalar(*value) ? value->double_value() : kNaN;
  if (given != 0 && given != 1) {
    caller_.fail("value", name, " is ", describe(*value),
                 "; it must be true or false");
  }
  return given == 1;
}

template <typename Choice>
Choice Options::choice(const char* name, Choice otherwise,
                       const std::vector<const char*>& words) const {
  const octave_value* value = find(name);
  if (value == nullptr) return otherwise;
  std::string list;
  for (std::size_t k = 0; k < words.size(); ++k) {
    if (is_word(*value) &&
        octave::string::strcmpi(value->string_value(), words[k])) {
      return static_cast<Choice>(k);
    }
    list += text(k == 0 ? "" : ", ", '"', words[k], '"');
  }
  caller_.fail("value", name, " is ", describe(*value), "; it must be one of ",
               list);
}

Settings Options::settings(bool single) const {
  constexpr Range kAtLeastZero{0, kInf, "a number, at least 0"};
  constexpr Range kAboveOne{1 + kEps, kLargest, "a finite number above 1"};
  Settings s;
  s.tolerance = scalar("Tol", single ? Settings::kSingleTolerance : s.tolerance,
                       {0, kLargest, "a finite number, at least 0"});
  s.max_iterations = whole("MaxIter", s.max_iterations, 0);
  s.time_limit = scalar("TimeLimit", s.time_limit, kAtLeastZero);
  s.polish = flag("Polish", s.polish);
  s.balance.adapt = choice("Balance", s.balance.adapt, kBalanceWords);
  s.balance.factor = scalar("BalanceFactor", s.balance.factor, kAboveOne);
  s.balance.ratio = scalar("BalanceRatio", s.balance.ratio, kAboveOne);
  s.threads = whole("Threads", s.threads, 1);
  s.history = flag("History", s.history);
  return s;
}

Display Options::display() const {
  return choice("Display", kDefaultDisplay, kDisplayWords);
}

octave_scalar_map Options::defaults(const Caller& caller) {
  const Settings s;
  const Problem p;
  const std::map<std::string, octave_value> values = {
      {"Tol", s.tolerance},
      {"MaxIter", static_cast<double>(s.max_iterations)},
      {"TimeLimit", s.time_limit},
      {"Polish", s.polish},
      {"Balance", kBalanceWords[static_cast<int>(s.balance.adapt)]},
      {"BalanceFactor", s.balance.factor},
      {"BalanceRatio", s.balance.ratio},
      {"Threads", static_cast<double>(default_threads())},
      {"Display", kDisplayWords[static_cast<int>(kDefaultDisplay)]},
      {"History", s.history},
      {"Upper", p.upper.at(0, 0)},
      {"Weights", p.weights.at(0, 0)},
      {"Quantile", p.quantile.at(0, 0)}};
  octave_scalar_map fields;
  for (const std::string& name : option_names(caller)) {
    const auto entry = values.find(name);
    fields.assign(name, entry != values.end() ? entry->second : ::Matrix());
  }
  return fields;
}

}  // namespace admm_gat
