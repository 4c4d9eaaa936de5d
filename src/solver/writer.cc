#include "solver/writer.h"

namespace admm_gat {

void Writer::write(Index position, Flag flag, const Finding& finding,
                   const Column& column, Point& point, Index pivots) {
  const auto put = [position](auto* all, const auto& values) {
    if (all == nullptr) return;
    using Element = std::remove_pointer_t<decltype(all)>;
    Eigen::Map<Vec<Element>>(all + position * values.size(), values.size()) =
        values.template cast<Element>();
  };
  const auto put_one = [position](double* all, auto value) {
    if (all != nullptr) all[position] = static_cast<double>(value);
  };
  Verdict verdict = finding.verdict;
  if (flag == Flag::kInfeasible || flag == Flag::kNoData) {
    verdict = {};
    put(outputs_.x, VectorXd::Constant(problem_.unknowns(), kNaN));
    put(outputs_.x_single, VectorXd::Constant(problem_.unknowns(), kNaN));
  } else {
    put(outputs_.x, finding.X);
    put(outputs_.x_single, finding.X);
  }
  if (outputs_.dual != nullptr) {
    if (flag != Flag::kOptimal && !point.y.allFinite()) point.y.setZero();
    column.confine_dual(point.y);
    if (flag == Flag::kNoData) point.y.setConstant(kNaN);
  }
  put(outputs_.dual, point.y);
  if (flag != Flag::kOptimal || !point.has_basis) point.basic.setZero();
  put(outputs_.basis, point.basic.matrix());
  put_one(outputs_.exitflag, static_cast<int>(flag));
  put_one(outputs_.objective, verdict.objective);
  put_one(outputs_.gap, flag == Flag::kOptimal ? verdict.net_gap : verdict.gap);
  put_one(outputs_.pivots, pivots);

  tally_.add(flag);
  if (flag == Flag::kFailure) {
    tally_.single_failure += problem_.single ? 1 : 0;
    tally_.coarse_failure += verdict.is_rounding ? 1 : 0;
  }
  tally_.rank_deficient += finding.rank_deficient ? 1 : 0;
}

}  // namespace admm_gat
