// The public function on whose behalf the oct-file runs, and its errors.
#pragma once

#include <octave/oct.h>

#include <sstream>
#include <string>

#include "linalg/matrix.h"

namespace admm_gat {

template <typename... Parts>
std::string text(const Parts&... parts) {
  std::ostringstream out;
  (out << ... << parts);
  return out.str();
}

// A number as Octave prints it.
inline std::string number(double value) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value > 0 ? "Inf" : "-Inf";
  std::ostringstream out;
  out.precision(10);
  out << value;
  return out.str();
}

// "1 row", "2 rows".
inline std::string counted(Index count, const char* noun) {
  return text(count, " ", noun, count == 1 ? "" : "s");
}

// "3-by-4"
inline std::string shape(const octave_value& value) {
  std::string words;
  for (int d = 0; d < value.ndims(); ++d) {
    words += text(d > 0 ? "-by-" : "", value.dims()(d));
  }
  return words;
}

class Caller {
 public:
  explicit Caller(std::string name) : name_(std::move(name)) {}

  const std::string& name() const { return name_; }

  // The identifier is admm_gat:kind. doc/reference.md lists the kinds.
  template <typename... Parts>
  [[noreturn]] void fail(const char* kind, const Parts&... parts) const {
    error_with_id(text("admm_gat:", kind).c_str(), "%s: %s", name_.c_str(),
                  text(parts...).c_str());
  }

  void warn(const char* kind, const std::string& message) const {
    warning_with_id(text("admm_gat:", kind).c_str(), "%s: %s", name_.c_str(),
                    message.c_str());
  }

 private:
  std::string name_;
};

}  // namespace admm_gat
