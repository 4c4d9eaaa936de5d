// b - A x for a sparse A, with no error but the last rounding.
#include <gmpxx.h>
#include <octave/oct.h>

DEFUN_DLD(exact_residual, args, , "r = exact_residual (A, x, b)") {
  // Enough for any sum of products of two doubles.
  constexpr mp_bitcnt_t kBits = 4400;
  if (args.length() != 3) print_usage();
  const SparseMatrix rows = args(0).sparse_matrix_value().transpose();
  const NDArray x = args(1).array_value();
  const NDArray b = args(2).array_value();
  if (x.numel() != rows.rows() || b.numel() != rows.columns() ||
      x.any_element_is_inf_or_nan() || b.any_element_is_inf_or_nan()) {
    error("exact_residual: X and B must be finite, and fit A");
  }
  ColumnVector r(b.numel());
  mpf_class sum(0, kBits);
  mpf_class term(0, kBits);
  for (octave_idx_type i = 0; i < b.numel(); ++i) {
    sum = b(i);
    for (octave_idx_type p = rows.cidx(i); p < rows.cidx(i + 1); ++p) {
      term = rows.data(p);
      term *= x(rows.ridx(p));
      sum -= term;
    }
    r(i) = sum.get_d();
  }
  return ovl(r);
}
