#ifdef ADMM_GAT_CHOLMOD

#include <cholmod.h>

#include <new>

#include "kkt/cholesky.h"
#include "linalg/blas_threads.h"
#include "linalg/memory.h"

namespace admm_gat {

// CHOLMOD's settings and work space, with what it has made.
struct Common : cholmod_common {
  Common() : cholmod_common() {
    cholmod_l_start(this);
    print = 0;
    useGPU = 0;
    nmethods = 1;
    final_ll = 1;
    quick_return_if_not_posdef = 1;
  }
  ~Common() {
    cholmod_l_free_factor(&L, this);
    for (cholmod_dense*& dense : work) cholmod_l_free_dense(&dense, this);
    cholmod_l_finish(this);
  }
  Common(const Common&) = delete;
  Common& operator=(const Common&) = delete;

  // With valid input, only memory can fail.
  void check() const {
    if (status < CHOLMOD_OK) throw std::bad_alloc();
  }

  cholmod_factor* L = nullptr;
  cholmod_dense* work[3] = {};  // the solution first
};

namespace {

// CHOLMOD only reads what it is given here.
cholmod_sparse view(const Triangle& K, const double* values) {
  cholmod_sparse A{};
  A.nrow = A.ncol = K.size();
  A.nzmax = K.rows.size();
  A.p = const_cast<Index*>(K.starts.data());
  A.i = const_cast<Index*>(K.rows.data());
  A.x = const_cast<double*>(values);
  A.stype = -1;
  A.itype = CHOLMOD_LONG;
  A.xtype = values != nullptr ? CHOLMOD_REAL : CHOLMOD_PATTERN;
  A.dtype = CHOLMOD_DOUBLE;
  A.sorted = A.packed = 1;
  return A;
}

const Index* indices(const void* array) {
  return static_cast<const Index*>(array);
}

// Its own loops ask for four threads whatever the machine has, and are too
// short to gain by them.
class WithoutOpenMp {
 public:
  WithoutOpenMp() : before_(get_ != nullptr ? get_() : 0) {
    if (before_ > 0) set_(0);
  }
  ~WithoutOpenMp() {
    if (before_ > 0) set_(before_);
  }
  WithoutOpenMp(const WithoutOpenMp&) = delete;
  WithoutOpenMp& operator=(const WithoutOpenMp&) = delete;

 private:
  int (*get_)() = reinterpret_cast<int (*)()>(
      platform::find_symbol("omp_get_max_active_levels"));
  void (*set_)(int) = reinterpret_cast<void (*)(int)>(
      platform::find_symbol("omp_set_max_active_levels"));
  int before_;
};

}  // namespace

// METIS is left out: it is slow to order, and unsafe on threads.
Ordering fill_reducing_order(const Triangle& K) {
  Common common;
  common.method[0].ordering = CHOLMOD_AMD;
  common.supernodal = CHOLMOD_SIMPLICIAL;
  cholmod_sparse A = view(K, nullptr);
  common.L = cholmod_l_analyze(&A, &common);
  common.check();
  const Index* order = indices(common.L->Perm);
  return {{order, order + K.size()}, common.lnz, common.fl};
}

struct SparseCholesky::Backend : Common {
  void solve(int system, VectorXd& right_side);

  Indices supernode;  // of each column
};

SparseCholesky::SparseCholesky(const Triangle& K)
    : OnTriangle(K), backend_(std::make_unique<Backend>()) {
  Backend& b = *backend_;
  b.method[0].ordering = CHOLMOD_NATURAL;
  b.postorder = 0;
  // Each supernode enters OpenMP several times, which costs a system call each.
  // So they are used later than by default, and far more of them are merged.
  b.supernodal_switch = 100;
  const std::size_t widths[] = {32, 64, 128};
  const double zeros[] = {0.9, 0.4, 0.1};
  std::copy_n(widths, 3, b.nrelax);
  std::copy_n(zeros, 3, b.zrelax);
  cholmod_sparse A = view(K, nullptr);
  b.L = cholmod_l_analyze(&A, &b);
  b.check();
  if (b.L->is_super != 0) {
    require_memory(kFactor, static_cast<double>(b.L->xsize) * sizeof(double));
  }
  for (Index s = 0; b.L->is_super != 0 && s < Index(b.L->nsuper); ++s) {
    b.supernode.resize(indices(b.L->super)[s + 1], s);
  }
}

SparseCholesky::~SparseCholesky() = default;

bool SparseCholesky::factor() {
  Backend& b = *backend_;
  const auto turn = blas::take_turn();
  const WithoutOpenMp serial;
  cholmod_sparse A = view(K, values.data());
  cholmod_l_factorize(&A, b.L, &b);
  b.check();
  return b.L->minor == b.L->n;
}

void SparseCholesky::Backend::solve(int system, VectorXd& right_side) {
  const auto turn = blas::take_turn();
  cholmod_dense B{};
  B.nrow = B.nzmax = B.d = right_side.size();
  B.ncol = 1;
  B.x = right_side.data();
  B.xtype = CHOLMOD_REAL;
  B.dtype = CHOLMOD_DOUBLE;
  cholmod_l_solve2(system, L, &B, nullptr, &work[0], nullptr, &work[1],
                   &work[2], this);
  check();
  std::copy_n(static_cast<const double*>(work[0]->x), right_side.size(),
              right_side.data());
}

void SparseCholesky::solve_lower(VectorXd& right_side) {
  backend_->solve(CHOLMOD_L, right_side);
}

void SparseCholesky::solve_upper(VectorXd& right_side) {
  backend_->solve(CHOLMOD_Lt, right_side);
}

LowerColumn<const double> SparseCholesky::of_factor(Index j) const {
  const cholmod_factor& L = *backend_->L;
  const auto* entries = static_cast<const double*>(L.x);
  if (L.is_super == 0) {
    const Index start = indices(L.p)[j];
    return {indices(L.i) + start, entries + start, indices(L.nz)[j]};
  }
  const Index s = backend_->supernode[j];
  const Index k = j - indices(L.super)[s];
  const Index height = indices(L.pi)[s + 1] - indices(L.pi)[s];
  return {indices(L.s) + indices(L.pi)[s] + k,
          entries + indices(L.px)[s] + k * (height + 1), height - k};
}

}  // namespace admm_gat

#endif
