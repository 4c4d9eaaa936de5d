#include "octave/numerals.h"

#include <algorithm>
#include <cstdlib>
#include <limits>

namespace admm_gat {
namespace {

constexpr std::string_view kDigits = "0123456789";

bool is_digit(char c) { return c >= '0' && c <= '9'; }
char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

// Goes through a text from its start.
class Cursor {
 public:
  explicit Cursor(std::string_view text) : rest_(text) {}
  bool is_done() const { return rest_.empty(); }
  bool take_one_of(std::string_view set) {
    const bool found = !is_done() && set.find(rest_[0]) != set.npos;
    rest_.remove_prefix(found ? 1 : 0);
    return found;
  }
  bool take(char c) { return take_one_of({&c, 1}); }
  std::size_t take_digits() {
    std::size_t count = 0;
    while (count < rest_.size() && is_digit(rest_[count])) ++count;
    rest_.remove_prefix(count);
    return count;
  }
  // A sign and one to three digits, of which the first is not 0.
  bool take_first_group() {
    take_one_of("+-");
    return take_one_of(kDigits.substr(1)) && take_digits() <= 2;
  }
  // An exponent and a percent sign, if there, must be all that is left.
  bool take_ending() {
    if (take_one_of("eE")) {
      take_one_of("+-");
      if (take_digits() == 0) return false;
    }
    take('%');
    return is_done();
  }

 private:
  std::string_view rest_;
};

bool is_grouped(std::string_view text, char thousands) {
  Cursor cursor(text);
  if (!cursor.take_first_group() || !cursor.take(thousands)) return false;
  do {
    if (cursor.take_digits() != 3) return false;
  } while (cursor.take(thousands));
  if (cursor.take(other_mark(thousands))) cursor.take_digits();
  return cursor.is_done();
}

}  // namespace

// Octave keeps the locale of numbers at "C".
std::vector<double> list_numbers(std::string_view text) {
  constexpr std::string_view kBetween = ", \t\n[]()";
  std::vector<double> numbers;
  std::string word;
  for (std::size_t at = text.find_first_not_of(kBetween); at != text.npos;
       at = text.find_first_not_of(kBetween, at + word.size())) {
    word = text.substr(at, text.find_first_of(kBetween, at) - at);
    for (char& c : word) {
      if (c == 'x' || c == 'X') return {};  // strtod would read hexadecimal.
      if (c == 'd' || c == 'D') c = 'e';    // Fortran's exponent
    }
    char* end = nullptr;
    numbers.push_back(std::strtod(word.c_str(), &end));
    if (end != word.c_str() + word.size()) return {};
  }
  return numbers;
}

Numeral::Numeral(std::string_view cell) {
  const auto digit_at = [&](std::size_t k) {
    return k < cell.size() && is_digit(cell[k]);
  };
  if (std::none_of(cell.begin(), cell.end(), is_digit)) return;
  for (std::size_t k = 0; k < cell.size(); ++k) {
    const bool parts_thousands = (cell[k] == ' ' || cell[k] == '\'') &&
                                 digit_at(k - 1) && digit_at(k + 1) &&
                                 digit_at(k + 2) && digit_at(k + 3) &&
                                 !digit_at(k + 4);
    if (!parts_thousands && cell.substr(k, 2) != " %") text_ += cell[k];
  }
}

bool Numeral::is_open(char mark) const {
  Cursor cursor(text_);
  return cursor.take_first_group() && cursor.take(mark) &&
         cursor.take_digits() == 3 && cursor.is_done();
}

bool Numeral::has_decimal(char mark) const {
  Cursor cursor(text_);
  cursor.take_one_of("+-");
  do {
    cursor.take_digits();
  } while (cursor.take(other_mark(mark)));
  return cursor.take(mark) && cursor.take_digits() > 0 &&
         cursor.take_ending() && !is_open(mark);
}

double Numeral::value(char thousands) const {
  std::string plain = text_;
  if (is_grouped(plain, thousands)) {
    plain.erase(std::remove(plain.begin(), plain.end(), thousands),
                plain.end());
  }
  std::replace(plain.begin(), plain.end(), ',', '.');
  Cursor cursor(plain);
  cursor.take_one_of("+-");
  std::size_t digits = cursor.take_digits();
  if (cursor.take('.')) digits += cursor.take_digits();
  if (digits == 0 || !cursor.take_ending()) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  return std::strtod(plain.c_str(), nullptr) / (plain.back() == '%' ? 100 : 1);
}

}  // namespace admm_gat
