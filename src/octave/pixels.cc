// The way into src/pixels, for inst/imaging.
#include "pixels/pixels.h"

#include <octave/oct.h>
// It needs the one above.
#include <octave/interpreter.h>

#include <deque>

#include "linalg/blas_threads.h"
#include "linalg/crew.h"
#include "octave/unfilled.h"

namespace admm_gat {
namespace {

constexpr Index kAnySide = -1;

// Hands out the arguments in turn, and makes the results.
class PixelCall {
 public:
  explicit PixelCall(const octave_value_list& args) : args_(args) {}

  octave_value next() {
    require(taken_ < args_.length());
    return args_(taken_++);
  }
  double number() { return next().double_value(); }
  pixels::In matrix(Index rows = kAnySide, Index columns = kAnySide) {
    const ::Matrix& A = held_.emplace_back(next().matrix_value());
    require((rows == kAnySide || A.rows() == rows) &&
            (columns == kAnySide || A.cols() == columns));
    return {A.data(), A.rows(), A.cols()};
  }
  // Of the size of H, or else empty.
  pixels::In optional(const pixels::In& H) {
    const pixels::In A = matrix();
    require(A.size() == 0 || (A.rows() == H.rows() && A.cols() == H.cols()));
    return A;
  }
  pixels::Fit fit() {
    const pixels::In H = matrix();
    const pixels::In weights = matrix(H.rows(), 1);
    const pixels::In A = matrix(H.rows());
    return {H, weights, A, matrix(A.cols(), H.cols()), optional(H), number()};
  }
  pixels::Out result(Index rows, Index columns) {
    ::Array<double>& A =
        results_.emplace_back(unfilled<double>({rows, columns}));
    return {A.fortran_vec(), rows, columns};
  }
  octave_value_list results() const {
    octave_value_list values;
    for (const ::Array<double>& A : results_) values.append(octave_value(A));
    return values;
  }

 private:
  static void require(bool ok) {
    if (!ok) {
      error_with_id("admm_gat:usage", "__admm_gat_pixels__: bad arguments");
    }
  }

  const octave_value_list& args_;
  int taken_ = 0;
  std::deque<::Matrix> held_;
  std::deque<::Array<double>> results_;
};

void load_pixels(PixelCall& call) {
  const octave_value stored = call.next();
  const dim_vector sides = stored.dims().redim(3);
  const pixels::In used = call.matrix(sides(2), 1);
  const pixels::In fills = call.matrix();
  const pixels::Out H = call.result(sides(2), sides(0) * sides(1));
  const pixels::Out range = call.result(2, H.cols());
  if (stored.is_single_type() || stored.is_int16_type() ||
      stored.is_uint16_type()) {
    pixels::load(stored.float_array_value().data(), used, fills, H, range);
  } else {
    pixels::load(stored.array_value().data(), used, fills, H, range);
  }
}

void run_pixels(const std::string& step, PixelCall& call) {
  if (step == "load") {
    load_pixels(call);
  } else if (step == "light") {
    const pixels::In H = call.matrix();
    pixels::sum_light(H, call.result(1, H.cols()));
  } else if (step == "spike limits") {
    const pixels::In R = call.matrix();
    const double spike = call.number();
    pixels::Out limits = call.result(1, R.cols());
    VectorXd work;
    for (Index k = 0; k < R.cols(); ++k) {
      limits(0, k) = pixels::spike_limit(R.col(k), spike, work);
    }
  } else if (step == "remove spikes") {
    const pixels::In H = call.matrix();
    const pixels::In weights = call.matrix(H.rows(), 1);
    const pixels::In U = call.matrix(H.rows());
    const double spike = call.number();
    const auto passes = static_cast<int>(call.number());
    pixels::remove_spikes(H, weights, U, spike, passes,
                          call.result(H.rows(), H.cols()));
  } else if (step == "split") {
    const pixels::Fit fit = call.fit();
    const pixels::In trust = call.optional(fit.H);
    const pixels::In Q = call.matrix(fit.H.rows());
    const pixels::Out inside = call.result(Q.cols(), fit.H.cols());
    pixels::split(fit, trust, Q, call.number(), inside,
                  call.result(fit.H.rows(), fit.H.cols()));
  } else if (step == "sum misfit") {
    const pixels::Fit fit = call.fit();
    pixels::sum_misfit(fit, call.matrix(fit.H.rows(), 1),
                       call.result(3, fit.H.cols()));
  }
}

}  // namespace
}  // namespace admm_gat

// PKG_ADD: autoload ("__admm_gat_pixels__", "__admm_gat__.oct");
DEFUN_DLD(__admm_gat_pixels__, args, ,
          "-*- texinfo -*-\n"
          "@deftypefn {} {@dots{} =} __admm_gat_pixels__ (@var{threads}, "
          "@var{step}, @dots{})\n"
          "A step of @file{src/pixels/pixels.h}, with its arguments in order.\n"
          "@end deftypefn") {
  admm_gat::PixelCall call(args);
  // The steps are bound by memory, which more threads cannot fetch faster.
  constexpr double kMostThreads = 8;
  admm_gat::Crew crew(std::clamp(call.number(), 1.0, kMostThreads) - 1);
  admm_gat::run_pixels(call.next().string_value(), call);
  return call.results();
}

// PKG_ADD: autoload ("__admm_gat_serially__", "__admm_gat__.oct");
DEFMETHOD_DLD(
    __admm_gat_serially__, interpreter, args, nargout,
    "-*- texinfo -*-\n"
    "@deftypefn {} {@dots{} =} __admm_gat_serially__ (@var{function})\n"
    "Call it with the BLAS on one thread. Its idle threads would spin on "
    "the cores that ours need.\n"
    "@end deftypefn") {
  if (args.length() != 1) print_usage();
  using admm_gat::blas::SerialScope;
  const SerialScope of_process(SerialScope::Of::kProcess);
  const SerialScope of_thread(SerialScope::Of::kThread);
  return interpreter.feval(args(0), ovl(), nargout);
}
