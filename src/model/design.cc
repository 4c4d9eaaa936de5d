#include "model/design.h"

#include "linalg/crew.h"
#include "linalg/memory.h"
#include "linalg/statistics.h"

namespace admm_gat {

Design::Design(const Problem& problem, Index page, Path path)
    : path_(path),
      tall_(problem.tall()),
      m_(problem.rows()),
      n_(problem.unknowns()),
      observations_(problem.observations()),
      longest_row_(n_),
      all_(first_numbers(n_)) {
  if (is_sparse()) {
    assemble_sparse(problem, page);
    scale_ = equilibrate(sparse_, observations_);
  } else {
    assemble(problem, page);
    clear_rows(problem.unused_rows(page));
    scale_ = equilibrate(G(), observations_);
  }
  unit_ = scale_.cwiseInverse();
}

Design::Design(const Design& page, const Column& column)
    : path_(Path::kTableau),
      tall_(page.tall_),
      m_(page.m_),
      n_(page.n_),
      observations_(page.observations_),
      longest_row_(n_),
      data_(page.data_),
      all_(page.all_) {
  if (page.is_sparse()) {
    make_room();
    copy_.setZero();
    for (Index j = 0; j < n_; ++j) {
      page.for_each(j, [&](Index i, double entry) { copy_(i, j) = entry; });
    }
  }
  Indices unused;
  for (Index i = 0; i < m_; ++i) {
    if (!column.uses(i)) unused.push_back(i);
  }
  clear_rows(unused);
  scale_ = unused.empty() ? page.scale_ : equilibrate(G(), observations_);
  scale_ = scale_.unaryExpr(&power_of_two);
  unit_ = scale_.cwiseInverse();
}

void Design::assemble(const Problem& problem, Index page) {
  data_ = problem.G.doubles(page);
  if (data_ != nullptr && m_ == observations_) return;
  make_room();
  for (Index j = 0; j < n_; ++j) {
    Index top = 0;
    for (const Array* part : {&problem.G, &problem.Aeq, &problem.Aineq}) {
      if (part->rows() == 0) continue;
      part->read(j, page, copy_.col(j).segment(top, part->rows()));
      top += part->rows();
    }
  }
}

void Design::assemble_sparse(const Problem& problem, Index page) {
  // A row that is not in use has a length of -1.
  Indices lengths(m_);
  for (const Index i : problem.unused_rows(page)) lengths[i] = -1;
  sparse_ = Sparse(m_, problem.nonzeros(page));
  sparse_.starts.reserve(n_ + 1);
  longest_row_ = 0;
  for (Index j = 0; j < n_; ++j) {
    sparse_.add_column();
    problem.for_each(j, page, [&](Index i, double entry) {
      if (lengths[i] < 0) return;
      sparse_.add(i, entry);
      longest_row_ = std::max(longest_row_, ++lengths[i]);
    });
  }
}

void Design::make_room() {
  require_memory("a full copy of this matrix",
                 static_cast<double>(m_) * n_ * sizeof(double));
  copy_.resize(m_, n_);
  data_ = copy_.data();
}

void Design::clear_rows(const Indices& list) {
  if (list.empty()) return;
  if (data_ != copy_.data()) copy_ = G();
  data_ = copy_.data();
  for (Index j = 0; j < n_; ++j) {
    for (const Index i : list) copy_(i, j) = 0;
  }
}

SparseList Design::sparse_list(const Index* unknowns, Index size) const {
  return {sparse_.starts.data(),
          sparse_.index.data(),
          sparse_.value.data(),
          m_,
          unknowns,
          size};
}

void Design::residual(const Indices& unknowns, ConstSplit x, const double* h,
                      Split r, double* size, Arithmetic arithmetic) const {
  const Products& in = products(arithmetic);
  if (is_sparse()) {
    return in.sparse_residual(sparse_list(unknowns.data(), count(unknowns)), x,
                              h, r, size);
  }
  const Index grain = std::max<Index>(grain_for(count(unknowns) / 4), 2048);
  in_parts(m_, grain, [&](Index top, Index rows) {
    in.residual({{data_ + top}, rows, m_, unknowns.data(), count(unknowns)}, x,
                h != nullptr ? h + top : h, r.from(top), size + top);
  });
}

void Design::prices(const Indices& unknowns, ConstSplit y, Split t,
                    double* size, Arithmetic arithmetic) const {
  const Products& in = products(arithmetic);
  const Index length = is_sparse() ? 4 * sparse_.entries() / (1 + n_) : m_;
  const Index grain = 4 * (1 + 65536 / (1 + length));
  in_parts(count(unknowns), grain, [&](Index first, Index width) {
    const Index* list = unknowns.data() + first;
    is_sparse() ? in.sparse_dots(sparse_list(list, width), y, t, size)
                : in.dots({{data_}, m_, m_, list, width}, y, t, size);
  });
}

std::shared_ptr<const Pattern> Design::pattern(Watch& watch) const {
  const auto lock = lock_watching(mutex_, watch);
  if (!pattern_) pattern_ = make_pattern(watch);
  return pattern_;
}

std::shared_ptr<const Pattern> Design::make_pattern(Watch& watch) const {
  if (is_sparse()) {
    Sparse M = scaled_part(first_numbers(m_), all_);
    return std::make_shared<Pattern>(tall_ ? std::move(M) : M.transposed(),
                                     Pattern::Border::kCheapest, watch);
  }
  require_memory("a scaled copy of this matrix",
                 2.0 * m_ * n_ * sizeof(double));
  const VectorXd scale = exact_scale();
  MatrixXd M(m_, n_);
  for (Index j = 0; j < n_; ++j) {
    M.col(j) = (G().col(j) * (1 / scale[j])).cwiseProduct(scale.tail(m_));
  }
  if (!tall_) M.transposeInPlace();
  return std::make_shared<Pattern>(std::move(M));
}

Indices Design::rows_of(const Indices& unknowns, const Flags& in_use) const {
  Flags reached = Flags::Zero(m_);
  for (const Index j : unknowns) {
    for_each(j, [&](Index i, double entry) { reached[i] |= entry != 0; });
  }
  Indices list;
  for (Index i = 0; i < m_; ++i) {
    if (reached[i] && in_use[i]) list.push_back(i);
  }
  return list;
}

Sparse Design::scaled_part(const Indices& rows, const Indices& unknowns) const {
  Indices place(m_, -1);
  for (Index p = 0; p < count(rows); ++p) place[rows[p]] = p;
  Index room = 0;
  for (const Index j : unknowns) room += length(j);
  require_memory("a scaled copy of this matrix", 3.0 * room * sizeof(double));
  Sparse part(count(rows), room);
  part.starts.reserve(unknowns.size() + 1);
  for (const Index j : unknowns) {
    const double unit = 1 / power_of_two(scale_[j]);
    part.add_column();
    for_each(j, [&](Index i, double entry) {
      if (place[i] < 0 || entry == 0) return;
      part.add(place[i], entry * unit * power_of_two(scale_[n_ + i]));
    });
  }
  return part;
}

void Design::weigh_rows(const Column& column, VectorXd& weight) const {
  weight = row_scale();
  for (Index i = 0; i < m_; ++i) {
    if (!column.uses(i)) weight[i] = 0;
  }
}

double Design::data_size(const Column& column) const {
  double size = 0;
  for (Index i = 0; i < m_; ++i) {
    if (column.uses(i)) size += std::abs(column.h[i]) * scale_[n_ + i];
  }
  for (Index j = 0; j < n_; ++j) {
    size += std::abs(column.cost(j).kink()) * scale_[j];
  }
  return size;
}

double Design::dual_norm(const VectorXd& y) const {
  const double norm =
      std::sqrt(kernels().sum_of_squares(y.data(), row_unit().data(), m_));
  return is_safe_norm(norm) ? norm : y.cwiseProduct(row_unit()).stableNorm();
}

}  // namespace admm_gat
