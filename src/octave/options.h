// Options by name: pairs, a struct, or a struct and then pairs.
#pragma once

#include <map>

#include "model/settings.h"
#include "octave/arrays.h"

namespace admm_gat {

enum class Display { kOff, kNotify, kFinal, kIter };

class Options {
 public:
  // Reads the arguments from `first` on. Those before the first name or struct
  // are `positional`, and are filed under these names.
  Options(const Caller& caller, const octave_value_list& args, int first,
          const std::vector<std::string>& positional);

  // Null if the option was left out or empty.
  const octave_value* find(const std::string& name) const;
  // The options given, under their proper names. The settings among them are
  // checked, and switches are logical.
  octave_scalar_map as_struct() const;

  // The settings that are not arrays.
  Settings settings(bool single) const;
  Display display() const;

  // What optimset (name) shows.
  static octave_scalar_map defaults(const Caller& caller);

 private:
  void read_struct(const octave_value& options);

  double scalar(const char* name, double otherwise, const Range& range) const;
  Index whole(const char* name, Index otherwise, Index least) const;
  bool flag(const char* name, bool otherwise) const;
  template <typename Choice>
  Choice choice(const char* name, Choice otherwise,
                const std::vector<const char*>& words) const;

  const Caller& caller_;
  std::map<std::string, octave_value> values_;
};

// Octave's nproc, or less if a container allows less.
Index default_threads();

// True if the arguments are just "defaults", as optimset passes them.
bool asks_for_defaults(const octave_value_list& args);

}  // namespace admm_gat
