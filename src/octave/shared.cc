// What the functions that are written in Octave share with the solvers.
#include "octave/console.h"
#include "octave/options.h"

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
          "@deftypefn {} {@var{message} =} __admm_gat_summary__ (@var{flags}, "
          "@var{rank_deficient})\n"
          "Say how the pixels with these exit flags ended.\n"
          "@end deftypefn") {
  if (args.length() != 2) print_usage();
  const NDArray flags = args(0).array_value();
  admm_gat::Tally tally;
  tally.rank_deficient = args(1).idx_type_value();
  for (octave_idx_type k = 0; k < flags.numel(); ++k) {
    tally.add(static_cast<admm_gat::Flag>(std::lround(flags(k))));
  }
  return ovl(admm_gat::summary(tally, "pixel", admm_gat::kCertified));
}
