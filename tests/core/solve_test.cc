// The whole core without Octave, on problems with known answers: for platforms
// and BLAS builds that have no Octave here. Prints the kernels that it ran on.
#include "solver/solve.h"

#include <random>
#include <stdexcept>

#include "check.h"
#include "kkt/factor.h"
#include "linalg/factor.h"
#include "linalg/kernels.h"
#include "platform/platform.h"
#include "solver/route.h"

namespace admm_gat {
namespace {

struct Quiet : Observer {
  void poll(double /*done*/) override {}
  Index cores() const override { return 2; }
  bool wants_iterates() const override { return false; }
  void show(Index /*iteration*/, const Iterate& /*iterate*/) override {}
};

// Small whole numbers, so that products of them are exact.
MatrixXd whole(Index rows, Index columns, int least, int most) {
  static std::minstd_rand random;
  MatrixXd A(rows, columns);
  for (Index k = 0; k < A.size(); ++k) {
    A(k) = least + static_cast<int>(random() % (most - least + 1));
  }
  return A;
}

struct Answer {
  MatrixXd X;
  VectorXd objective;
  Tally tally;
};

Answer run(Problem problem, const MatrixXd& G, const MatrixXd& H,
           const Settings& settings = {}, Observer&& observer = Quiet()) {
  problem.G = Array(G.data(), G.rows(), G.cols(), 1);
  problem.H = Array(H.data(), H.rows(), H.cols(), 1);
  problem.columns = H.cols();
  Answer answer{MatrixXd(G.cols(), H.cols()), VectorXd(H.cols()), {}};
  Outputs outputs;
  outputs.x = answer.X.data();
  outputs.objective = answer.objective.data();
  answer.tally = solve(problem, settings, outputs, observer);
  return answer;
}

Problem posed(Form form, double lambda, double lower) {
  Problem problem;
  problem.form = form;
  problem.lambda = Array(lambda);
  problem.lower = Array(lower);
  return problem;
}

// On any number of threads, with the finish and without.
void check_recovery(const Problem& problem, const MatrixXd& G,
                    const MatrixXd& H, const MatrixXd& truth) {
  for (const bool polish : {true, false}) {
    Settings settings;
    settings.polish = polish;
    settings.threads = 1;
    const Answer first = run(problem, G, H, settings);
    check(!polish || first.tally.optimal == H.cols(), "all are optimal");
    check((first.X - truth).lpNorm<Eigen::Infinity>() < (polish ? 1e-12 : 1e-3),
          "X is the truth");
    for (const Index threads : {2, 300}) {
      settings.threads = threads;
      check(run(problem, G, H, settings).X == first.X, "threads change no bit");
    }
  }
}

void check_solvers() {
  constexpr Index kColumns = 40;
  const MatrixXd tall = whole(301, 11, -9, 9);
  const MatrixXd dense = whole(11, kColumns, 1, 9);
  const MatrixXd spikes = whole(301, kColumns, -18, 1).cwiseMax(0) * 1000;
  check_recovery(posed(Form::kLad, 0, -kInf), tall, tall * dense + spikes,
                 dense);

  const MatrixXd wide = whole(61, 150, -9, 9);
  const MatrixXd sparse = whole(150, kColumns, -60, 2).cwiseMax(0);
  check_recovery(posed(Form::kCbp, 1, -kInf), wide, wide * sparse, sparse);
  check_recovery(posed(Form::kCslad, 1, 0), wide, wide * sparse, sparse);

  check(run(posed(Form::kCbp, 1, 0), wide.cwiseAbs(), -MatrixXd::Ones(61, 3))
                .tally.infeasible == 3,
        "a negative sum of positive terms is infeasible");
}

// The total variation of a picture with a step and some spikes. It is sparse
// enough for the interior point method, and its factor needs an ordering.
void check_sparse() {
  constexpr Index kSide = 24;
  constexpr Index kPixels = kSide * kSide;
  MatrixXd G = MatrixXd::Identity(3 * kPixels, kPixels);
  VectorXd truth(kPixels);
  VectorXd h = VectorXd::Zero(3 * kPixels);
  for (Index j = 0; j < kPixels; ++j) {
    truth[j] = j < kPixels / 2 ? 3 : 8;
    h[j] = truth[j] + (j % (3 * kSide + 1) == kSide + 2 ? 100 : 0);
    if (j % kSide > 0) G.block(kPixels + j, j - 1, 1, 2) << -0.6, 0.6;
    if (j < kSide) continue;
    G(2 * kPixels + j, j - kSide) = -0.6;
    G(2 * kPixels + j, j) = 0.6;
  }
  const Problem problem = posed(Form::kLad, 0, -kInf);
  const Answer answer = run(problem, G, h);
  check(answer.tally.optimal == 1 && answer.X == truth, "the spikes go");
  Problem whole_problem = problem;
  whole_problem.G = Array(G.data(), G.rows(), G.cols(), 1);
  whole_problem.columns = 1;
  check(choose_route(whole_problem, ForcedPath::kNone).path == Path::kSparse,
        "it counts as sparse");
}

// The differences of a grid, whose points are numbered in order or not.
void check_halves(Index stride) {
  constexpr Index kSide = 70;
  constexpr Index kPoints = kSide * kSide;
  Sparse by_rows(kPoints, 4 * kPoints);
  for (Index j = 0; j < kPoints; ++j) {
    for (const Index step : {Index{1}, kSide}) {
      if (step == 1 ? j % kSide == 0 : j < kSide) continue;
      by_rows.add_column();
      by_rows.add(j * stride % kPoints, 1);
      by_rows.add((j - step) * stride % kPoints, -1);
    }
  }
  struct Patient final : Watch {
    void check() override {}
  } watch;
  const auto pattern = std::make_shared<Pattern>(
      by_rows.transposed(), Pattern::Border::kCheapest, watch);
  check(std::min(pattern->cut.first, pattern->cut.second) > 0.45 * kPoints,
        "a grid is cut in the middle");

  const VectorXd w = whole(pattern->rows(), 1, 1, 99);
  const VectorXd truth = whole(kPoints, 1, -9, 9);
  for (const Arithmetic in : {Arithmetic::kDouble, Arithmetic::kDoubleDouble}) {
    const auto K = Factor::make(pattern, in, watch);
    K->set_weights(w, VectorXd::Ones(kPoints));
    VectorXd x(kPoints);
    VectorXd product = VectorXd::Zero(w.size());
    VectorXd rest(w.size());
    K->subtract(-truth, product, rest);
    check(K->factor(0), "the halves have factors");
    K->solve(truth, product, x, rest);
    check(x.isApprox(truth, 1e-12) && rest.isZero(1e-10),
          "the halves solve the whole");
    check(!K->factor(-0.1), "an indefinite matrix has none");
  }
}

// A quadratic in Unix time needs double-double, and its optimum is 4 / 3.
void check_precision() {
  const VectorXd t = VectorXd::LinSpaced(4, 1.7e9, 1.7e9 + 2700);
  MatrixXd G(4, 3);
  G << VectorXd::Ones(4), t, t.cwiseAbs2();
  const Answer answer = run(posed(Form::kLad, 0, -kInf), G,
                            Eigen::Vector4d(2.25, 1.25, 0.25, 3.25));
  check(std::abs(answer.objective[0] * 0.75 - 1) < 2e-3,
        "a weak direction counts");
}

void check_interruption() {
  struct Impatient final : Quiet {
    void poll(double /*done*/) override { throw std::runtime_error("stop"); }
  };
  Settings endless;
  endless.polish = false;
  endless.tolerance = 0;
  endless.max_iterations = Index{1} << 40;
  try {
    run(posed(Form::kCslad, 1, 0), whole(80, 200, 0, 9), whole(80, 600, 0, 9),
        endless, Impatient());
    check(false, "the observer can stop a solve");
  } catch (const std::runtime_error&) {
  }
}

// The finish would mend a wrong product in silence. The shapes cover each tile,
// and each number of rows in the last register.
void check_float_products() {
  using blas::Op;
  for (Index rows = 15; rows < 100; ++rows) {
    const Index columns = 1 + rows % 7;
    const Index width = 1 + rows % 17;
    const Mat<float> A = whole(rows, columns, -9, 9).cast<float>();
    const Mat<float> B = whole(columns, width, -9, 9).cast<float>();
    Mat<float> C = Mat<float>::Ones(rows + 2, width);
    const auto middle = C.middleRows(1, rows);
    multiply_in_parts<float>(Op::kPlain, A, B, false, middle);
    check(middle == A.lazyProduct(B) && C.row(0).isOnes(0) &&
              C.row(rows + 1).isOnes(0),
          "A B");
    Mat<float> D = B;
    multiply_in_parts<float>(Op::kTransposed, A, middle, true, D);
    check(D == B + A.transpose().lazyProduct(middle), "D + A' C");
  }
}

}  // namespace
}  // namespace admm_gat

int main() {  // NOLINT(bugprone-exception-escape)
  using admm_gat::platform::find_symbol;
  check(find_symbol("strlen") != nullptr && find_symbol("no_such") == nullptr,
        "the functions of other libraries are found");
  admm_gat::check_float_products();
  admm_gat::check_solvers();
  admm_gat::check_sparse();
  admm_gat::check_halves(1);
  admm_gat::check_halves(1013);
  admm_gat::check_precision();
  admm_gat::check_interruption();
  if (failures == 0) std::puts(admm_gat::kernels().name);
  return failures;
}
