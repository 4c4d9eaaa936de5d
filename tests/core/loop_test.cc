// The ADMM loop allocates nothing once it has refactored for the first time.
// core.tst runs this program, which links the core without Octave.
#include <cstdio>

#include "admm/block.h"
#include "linalg/blas_threads.h"

#ifdef __GLIBC__
namespace {
long allocations = 0;
}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" void* __libc_malloc(std::size_t bytes);
extern "C" char __executable_start, etext;

// The linker's --wrap leaves definitions alone, so every call ends here. Those
// of the BLAS, some of whose kernels allocate, are not counted.
extern "C" void* malloc(std::size_t size) {
  const char* caller = static_cast<char*>(__builtin_return_address(0));
  if (caller >= &__executable_start && caller < &etext) ++allocations;
  return __libc_malloc(size);
}

void* operator new(std::size_t size) {
  ++allocations;
  return __libc_malloc(size);
}
// NOLINTEND(bugprone-reserved-identifier)

namespace admm_gat {
namespace {

class Counter final : public StoppingRule, public Watch {
 public:
  static constexpr Index kWarmUp = 5;

  void attach(Block<double>& block) { block_ = &block; }
  void check() override {}
  bool needs_residuals(Index /*iterations*/) const override { return true; }

  void review(Index iterations) override {
    if (iterations == kWarmUp) {
      first_P_ = block_->penalties().P();
      before_ = allocations;
    }
    if (iterations == 30) block_->remove(0);
    if (iterations < 60) return;
    passed_ = allocations == before_ && before_ > 0 &&
              block_->penalties().P() != first_P_;
    while (block_->active() > 0) block_->remove(0);
  }

  bool passed() const { return passed_; }

 private:
  Block<double>* block_ = nullptr;
  VectorXd first_P_;
  long before_ = 0;
  bool passed_ = false;
};

bool allocates_nothing(Form form, Index m, Index n) {
  constexpr Index kColumns = 3;
  const MatrixXd G = MatrixXd::Random(m, n);
  const MatrixXd H = MatrixXd::Random(m, kColumns);
  Problem problem;
  problem.form = form;
  problem.columns = kColumns;
  problem.G = Array(G.data(), m, n, 1);
  problem.H = Array(H.data(), m, kColumns, 1);
  if (form != Form::kLad) problem.lambda = Array(1.0);

  Counter counter;
  const Design design(problem, 0);
  const Constraint<double> constraint(problem, design, Layout(problem), true,
                                      counter);
  const LinearStep<double> step(constraint, counter);
  Block<double> block(design, constraint, &step, BalanceRule{}, 1, kColumns,
                      counter);
  block.clear(nullptr);
  Column column(problem);
  for (Index i = 0; i < kColumns; ++i) {
    column.load(i, 0);
    block.add(i, column, Start{});
  }
  counter.attach(block);
  run_admm(block, Schedule{}, counter, counter);
  return counter.passed();
}

}  // namespace
}  // namespace admm_gat

int main() {  // NOLINT(bugprone-exception-escape)
  using admm_gat::allocates_nothing;
  using admm_gat::Form;
  using admm_gat::blas::SerialScope;
  const SerialScope serial_blas(SerialScope::Of::kProcess);
  const bool passed = allocates_nothing(Form::kLad, 300, 8) &&
                      allocates_nothing(Form::kCbp, 20, 300) &&
                      allocates_nothing(Form::kCslad, 20, 50) &&
                      allocates_nothing(Form::kCslad, 50, 20);
  std::puts(passed ? "no allocations" : "the loop allocates");
  return passed ? 0 : 1;
}
#else
int main() { std::puts("allocations can be counted only with glibc"); }
#endif
