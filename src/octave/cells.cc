#include "octave/cells.h"

#include <algorithm>
#include <set>

#include "octave/numerals.h"
#include "platform/platform.h"

namespace admm_gat {
namespace {

constexpr std::string_view kBlanks = " \t\v\f\r\n";
// What Octave's code makes of a table takes some four times its arrays.
constexpr double kBytesPerCell = 56;

bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
bool may_part(char c) {
  return c == ',' || c == ';' || c == '|' || is_blank(c);
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

// The place after a quotation that opens here, or else after one character.
std::size_t skip(std::string_view text, std::size_t at) {
  const std::size_t opening = at + (text[at] == '=' ? 1 : 0);
  if (opening == text.size() || text[opening] != '"' ||
      (at > 0 && !may_part(text[at - 1]))) {
    return at + 1;
  }
  std::size_t end = text.find('"', opening + 1);
  while (end != text.npos && text.substr(end, 2) == R"("")") {
    end = text.find('"', end + 2);
  }
  const bool closes =
      end != text.npos && (end + 1 == text.size() || may_part(text[end + 1]));
  return closes ? end + 1 : at + 1;
}

// The place of the separator or the line break that ends a cell.
std::size_t end_of_cell(std::string_view text, char separator, std::size_t at) {
  while (at < text.size() && text[at] != '\n' &&
         !(separator == ' ' ? is_blank(text[at]) : text[at] == separator)) {
    at = skip(text, at);
  }
  return at;
}

std::string unquoted(std::string_view cell) {
  const std::size_t opening = cell.substr(0, 2) == "=\"" ? 1 : 0;
  if (cell.size() > opening + 1 && cell[opening] == '"' && cell.back() == '"') {
    cell = trimmed(cell.substr(opening + 1, cell.size() - opening - 2));
  }
  std::string text;
  for (std::size_t k = 0; k < cell.size(); ++k) {
    text += cell[k];
    if (cell.substr(k, 2) == R"("")") ++k;
  }
  return text;
}

bool is_gap(std::string cell) {
  static const std::set<std::string> gaps = {
      "nan", "-nan", "na", "n/a", "#n/a", "#nv",  "null", "none",
      "-",   "--",   ".",  "?",   "inf",  "-inf", "#num!"};
  for (char& c : cell) c = c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
  return gaps.count(cell) > 0;
}

struct FilledCell {
  Index row, column;
  std::size_t start;  // counted from 1
  std::string text;
};

// Rows are the lines that have a cell with something in it. After the cells of
// each, on_row gets its number in the file and its width.
template <typename OnCell, typename OnRow>
void for_each_cell(std::string_view text, char separator, OnCell on_cell,
                   OnRow on_row) {
  Index row = 0;
  Index line = 1;
  for (std::size_t at = 0; at < text.size();) {
    octave_quit();
    const std::size_t first = at;
    Index width = 0;
    bool is_filled = false;
    do {
      const std::size_t end = end_of_cell(text, separator, at);
      std::string cell = unquoted(trimmed(text.substr(at, end - at)));
      if (!cell.empty()) on_cell(FilledCell{row, width, at + 1, cell});
      is_filled = is_filled || !cell.empty();
      if (separator != ' ' || end > at) ++width;
      at = end + 1;
    } while (at <= text.size() && text[at - 1] != '\n');
    if (is_filled) on_row(row++, line, width);
    const std::string_view whole = text.substr(first, at - first);
    line += std::count(whole.begin(), whole.end(), '\n');
  }
}

// What the whole table shows of its size and of the marks in its numbers.
struct Evidence {
  Index rows = 0, columns = 0;
  bool point = false, comma = false;  // as the decimal mark
  Matrix open_point, open_comma;  // the first cell like 1.234, and like 1,234

  void add(const FilledCell& cell) {
    rows = cell.row + 1;
    columns = std::max(columns, cell.column + 1);
    const Numeral numeral(cell.text);
    point = point || numeral.has_decimal('.');
    comma = comma || numeral.has_decimal(',');
    for (const char mark : {'.', ','}) {
      Matrix& open = mark == '.' ? open_point : open_comma;
      if (!open.isempty() || !numeral.is_open(mark)) continue;
      open = Matrix(1, 2, cell.row + 1);
      open(1) = cell.column + 1;
    }
  }

  // With no sign of either, it is the point; but semicolons go with commas.
  Matrix ambiguous(char separator) const {
    if (point != comma) return {};
    return open_comma.isempty() && (point || separator == ';') ? open_point
                                                               : open_comma;
  }
};

}  // namespace

octave_scalar_map split_table(const Caller& caller, std::string_view text,
                              char separator) {
  Evidence seen;
  for_each_cell(
      text, separator, [&](const FilledCell& cell) { seen.add(cell); },
      [](Index, Index, Index) {});
  if (kBytesPerCell * seen.rows * seen.columns > platform::available_memory()) {
    caller.fail("too_large", "a table of ", seen.rows, " by ", seen.columns,
                " cells does not fit in memory; check that the file is one");
  }

  const dim_vector sides(seen.rows, seen.columns);
  NDArray values(sides, kNaN);
  int32NDArray starts(sides, 0);
  boolNDArray is_text(sides, false);
  ColumnVector lines(seen.rows);
  ColumnVector widths(seen.rows);
  const char thousands = seen.comma && !seen.point ? '.' : ',';
  for_each_cell(
      text, separator,
      [&](const FilledCell& cell) {
        const Index k = cell.row + seen.rows * cell.column;
        values.xelem(k) = Numeral(cell.text).value(thousands);
        starts.xelem(k) = cell.start;
        is_text.xelem(k) = std::isnan(values.xelem(k)) && !is_gap(cell.text);
      },
      [&](Index row, Index line, Index width) {
        lines(row) = line;
        widths(row) = width;
      });

  octave_scalar_map table;
  table.assign("values", values);
  table.assign("starts", starts);
  table.assign("is_text", is_text);
  table.assign("lines", lines);
  table.assign("widths", widths);
  table.assign("ambiguous", seen.ambiguous(separator));
  return table;
}

Cell cell_texts(std::string_view text, char separator,
                const int32NDArray& starts) {
  Cell cells(starts.dims(), octave_value(""));
  for (Index k = 0; k < starts.numel(); ++k) {
    const std::size_t at = starts(k).value() - 1;
    if (at >= text.size()) continue;
    cells(k) = unquoted(
        trimmed(text.substr(at, end_of_cell(text, separator, at) - at)));
  }
  return cells;
}

}  // namespace admm_gat
