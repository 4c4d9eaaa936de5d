// What the functions that are written in Octave share with the solvers.
#include "octave/cells.h"
#include "octave/console.h"
#include "octave/numerals.h"
#include "octave/options.h"
#include "platform/platform.h"

namespace {

std::string_view text_of(const charNDArray& text) {
  return {text.data(), static_cast<std::size_t>(text.numel())};
}

}  // namespace

// PKG_ADD: autoload ("__admm_gat_options__", "__admm_gat__.oct");
DEFUN_DLD(__admm_gat_options__, args, ,
          "-*- texinfo -*-\n"
          "@deftypefn {} {@var{options} =} __admm_gat_options__ (@var{caller}, "
          "@dots{})\n"
          "The options that were given, in a struct under their proper names.\n"
          "@end deftypefn") {
  if (args.length() == 0) print_usage();
  const admm_gat::Caller caller(args(0).string_value());
  return ovl(admm_gat::Options(caller, args, 1, {}).as_struct());
}

// PKG_ADD: autoload ("__admm_gat_progress__", "__admm_gat__.oct");
DEFUN_DLD(__admm_gat_progress__, args, ,
          "-*- texinfo -*-\n"
          "@deftypefn {} {} __admm_gat_progress__ (@var{caller}, @var{done}, "
          "@var{seconds})\n"
          "Draw the progress bar, or wipe it if the share @var{done} is 1.\n"
          "@end deftypefn") {
  if (args.length() != 3) print_usage();
  admm_gat::draw_progress(admm_gat::Caller(args(0).string_value()),
                          args(1).double_value(), args(2).double_value());
  return {};
}

// PKG_ADD: autoload ("__admm_gat_summary__", "__admm_gat__.oct");
DEFUN_DLD(__admm_gat_summary__, args, ,
          "-*- texinfo -*-\n"
          "@deftypefn {} {@var{message} =} __admm_gat_summary__ (@var{counts}, "
          "@var{rank_deficient})\n"
          "Say how pixels ended, from the counts of the exit flags -4 to 1.\n"
          "@end deftypefn") {
  if (args.length() != 2 || args(0).numel() != 6) print_usage();
  const auto counts = args(0).octave_idx_type_vector_value();
  admm_gat::Tally tally;
  // Their cause is not known here, and this is the usual one.
  tally.failure = tally.coarse_failure = tally.single_failure = counts(0);
  tally.no_data = counts(1);
  tally.infeasible = counts(2);
  tally.limit = counts(4);
  tally.optimal = counts(5);
  tally.rank_deficient = args(1).idx_type_value();
  return ovl(admm_gat::summary(tally, "pixel"));
}

// PKG_ADD: autoload ("__admm_gat_memory__", "__admm_gat__.oct");
DEFUN_DLD(__admm_gat_memory__, , ,
          "-*- texinfo -*-\n"
          "@deftypefn {} {@var{bytes} =} __admm_gat_memory__ ()\n"
          "The memory that can still be used.\n"
          "@end deftypefn") {
  return ovl(admm_gat::platform::available_memory());
}

// PKG_ADD: autoload ("__admm_gat_numbers__", "__admm_gat__.oct");
DEFUN_DLD(__admm_gat_numbers__, args, ,
          "-*- texinfo -*-\n"
          "@deftypefn {} {@var{row} =} __admm_gat_numbers__ (@var{text})\n"
          "The numbers of a list, or [] if it holds anything else.\n"
          "@end deftypefn") {
  if (args.length() != 1) print_usage();
  const std::vector<double> numbers =
      admm_gat::list_numbers(text_of(args(0).char_array_value()));
  Matrix row(numbers.empty() ? 0 : 1, numbers.size());
  std::copy(numbers.begin(), numbers.end(), row.fortran_vec());
  return ovl(row);
}

// PKG_ADD: autoload ("__admm_gat_split__", "__admm_gat__.oct");
DEFUN_DLD(__admm_gat_split__, args, ,
          "-*- texinfo -*-\n"
          "@deftypefn {} {@var{table} =} __admm_gat_split__ (@var{text}, "
          "@var{separator}, @var{caller})\n"
          "The numbers of a table in text, and where its cells start.\n"
          "@end deftypefn") {
  if (args.length() != 3) print_usage();
  return ovl(admm_gat::split_table(admm_gat::Caller(args(2).string_value()),
                                   text_of(args(0).char_array_value()),
                                   args(1).string_value()[0]));
}

// PKG_ADD: autoload ("__admm_gat_cells__", "__admm_gat__.oct");
DEFUN_DLD(__admm_gat_cells__, args, ,
          "-*- texinfo -*-\n"
          "@deftypefn {} {@var{cells} =} __admm_gat_cells__ (@var{text}, "
          "@var{separator}, @var{starts})\n"
          "The text of some cells of a table.\n"
          "@end deftypefn") {
  if (args.length() != 3) print_usage();
  return ovl(admm_gat::cell_texts(text_of(args(0).char_array_value()),
                                  args(1).string_value()[0],
                                  args(2).int32_array_value()));
}
