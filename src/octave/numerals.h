// Numbers as people and spreadsheets write them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace admm_gat {

// The numbers of a list, with commas, brackets or blanks between them; or none
// if it holds anything else.
std::vector<double> list_numbers(std::string_view text);

// A cell of a table that may be a number. Its decimal mark may be a point or a
// comma, its thousands may be set apart, and it may end in a percent sign.
class Numeral {
 public:
  explicit Numeral(std::string_view cell);

  // True for the like of 1,234, in which the mark could be either.
  bool is_open(char mark) const;
  // True if the mark can only be the decimal one.
  bool has_decimal(char mark) const;
  // NaN if it is no number. The other mark is the decimal one.
  double value(char thousands) const;

 private:
  std::string text_;  // Empty if it has no digit.
};

}  // namespace admm_gat
