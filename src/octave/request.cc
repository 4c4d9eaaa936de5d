#include "octave/request.h"

#include <cstdlib>
#include <string_view>

#include "admm/layout.h"

namespace admm_gat {
namespace {

// The NaN of an `info` without ADMM iterations may be handed back.
constexpr Range kPenalty{kPositive.least, kPositive.most, kPositive.words,
                         true};
constexpr Range kUpperLimit{-kLargest, kInf, "finite, or Inf for no bound"};

std::vector<std::string> positional_names(const Caller& caller,
                                          const Signature& signature,
                                          const octave_value_list& args) {
  const bool has_costs = signature.lambda != nullptr;
  if (args.length() < 2) {
    caller.fail(
        "usage", "too few arguments; call it as X = ", caller.name(), " (",
        signature.matrix, ", H",
        has_costs ? text(", ", signature.lambda, ", ", signature.lower) : "",
        ", ...)");
  }
  if (!has_costs) return {"Tol", "MaxIter"};
  return {signature.lambda, signature.lower, "Tol", "MaxIter"};
}

ForcedPath forced_path() {
  const char* setting = std::getenv("ADMM_GAT_PATH");
  const std::string_view name = setting != nullptr ? setting : "";
  if (name == "tableau") return ForcedPath::kTableau;
  if (name == "large") return ForcedPath::kLarge;
  if (name == "sparse") return ForcedPath::kSparse;
  if (name == "sparse-only") return ForcedPath::kSparseOnly;
  return ForcedPath::kNone;
}

}  // namespace

Request::Request(const Caller& caller, const Signature& signature,
                 const octave_value_list& args)
    : caller_(caller),
      signature_(signature),
      options_(caller, args, 2, positional_names(caller, signature, args)),
      arrays_(caller) {
  problem.form = signature.form;
  problem.single = args(0).is_single_type() || args(1).is_single_type();
  problem.single_matrix = args(0).is_single_type();
  settings = options_.settings(problem.single);
  settings.forced_path = forced_path();
  display = options_.display();
  read_data(args(0), args(1));
  read_constraints("Aeq", "=", "Beq", problem.Aeq);
  read_constraints("Aineq", "<=", "Bineq", problem.Aineq);
  if (problem.columns == 1) count_columns();
  read_costs();
  if (problem.columns > 0) check_finite(signature_.matrix, problem.G, true);
  check_bounds();
  read_start();
}

void Request::read(const char* name, Index rows, const Range& range,
                   Array& array) {
  const octave_value* value = name != nullptr ? options_.find(name) : nullptr;
  if (value == nullptr) return;
  // With one h, a vector that fits the rows may still lie either way.
  const bool lone_row = problem.H.columns() == 1 && value->ndims() == 2 &&
                        value->rows() == 1 && value->columns() == rows;
  array = arrays_.broadcast(
      name, *value,
      {rows, lone_row && rows != problem.columns ? 1 : problem.columns,
       problem.pages},
      range);
}

void Request::read_data(const octave_value& G_value,
                        const octave_value& H_value) {
  const char* name = signature_.matrix;
  Array& G = problem.G = arrays_.matrix(name, G_value);
  Array& H = problem.H = arrays_.view("H", H_value);

  // In a single problem, a vector may lie either way.
  if (H.rows() == 1 && G.rows() != 1 && H.columns() == G.rows()) H = H.turned();
  if (G.rows() == 1 && H.columns() == 1 && G.columns() == H.rows()) {
    G = G.turned();
  }
  if (H.rows() == 0 && H.columns() == 0) {  // [] is an empty batch
    H = Array(static_cast<const double*>(nullptr), G.rows(), 0, H.pages());
  }
  if (H.rows() != G.rows()) {
    caller_.fail("size", "H has ", counted(H.rows(), "row"), " but ", name,
                 " has ", G.rows(),
                 "; each column of H needs one value for each row of ", name,
                 H.columns() == G.rows() ? " (is H transposed?)" : "");
  }
  if (G.pages() != H.pages() && G.pages() != 1 && H.pages() != 1) {
    caller_.fail("size", "H has ", counted(H.pages(), "page"), " but ", name,
                 " has ", G.pages(), "; give as many of each, or one");
  }
  problem.pages = G.pages() == 1 ? H.pages() : G.pages();
  problem.columns = H.columns();
}

// With one h, each quantile makes a problem; or else each column of whatever
// has several. A row that has an entry for each row is one column, turned.
void Request::count_columns() {
  if (const octave_value* value = options_.find("Quantile")) {
    problem.columns = std::max(value->rows(), value->columns());
  }
  const Index n = problem.unknowns();
  for (const auto& [name, rows] :
       {std::pair("Weights", problem.observations()),
        std::pair(signature_.lambda, n), std::pair(signature_.lower, n),
        std::pair("Upper", n), std::pair("Beq", problem.Aeq.rows()),
        std::pair("Bineq", problem.Aineq.rows())}) {
    const octave_value* value = name != nullptr ? options_.find(name) : nullptr;
    if (problem.columns == 1 && value != nullptr &&
        (value->rows() != 1 || value->columns() != rows)) {
      problem.columns = std::max<Index>(value->columns(), 1);
    }
  }
}

void Request::read_costs() {
  const Index n = problem.unknowns();
  if (const octave_value* value = options_.find("Quantile")) {
    problem.quantile = arrays_.broadcast(
        "Quantile", *value, {1, problem.columns, problem.pages},
        {kSmallest, 1 - kEps / 2, "between 0 and 1"});
  }
  if (problem.form == Form::kCbp) problem.lambda = Array(1.0);
  read(signature_.lambda, n, kNonnegative, problem.lambda);
  read(signature_.lower, n, {-kInf, kLargest, "finite, or -Inf for no bound"},
       problem.lower);
  read("Upper", n, kUpperLimit, problem.upper);
  read("Weights", problem.observations(), kNonnegative, problem.weights);
  read("Beq", problem.Aeq.rows(), kFinite, problem.Beq);
  read("Bineq", problem.Aineq.rows(), kUpperLimit, problem.Bineq);
}

// G may hold anything in a row that no column uses.
void Request::check_finite(const char* name, const Array& A, bool is_G) const {
  if (first_outside(A.stored(), kFinite) < 0) return;
  for (Index page = 0; page < problem.pages; ++page) {
    const Indices unused = is_G ? problem.unused_rows(page) : Indices();
    for (Index j = 0; j < A.columns(); ++j) {
      A.for_each(j, page, [&](Index i, double entry) {
        if (std::isfinite(entry) ||
            std::binary_search(unused.begin(), unused.end(), i)) {
          return;
        }
        caller_.fail(
            "value", name, "(", i + 1, ",", j + 1,
            A.pages() > 1 ? text(",", page + 1) : "", ") is ", number(entry),
            "; it must be finite",
            is_G ? text(", unless row ", i + 1,
                        " is left out, by NaN in the data",
                        problem.form == Form::kCbp ? "" : " or a weight of 0")
                 : "");
      });
    }
  }
}

void Request::read_constraints(const char* name, const char* relation,
                               const char* limits, Array& A) {
  const octave_value* value = options_.find(name);
  if ((value == nullptr) != (options_.find(limits) == nullptr)) {
    caller_.fail("option", value != nullptr ? name : limits,
                 " is given alone; ", name, " * X ", relation, " ", limits,
                 " needs both");
  }
  if (value == nullptr) return;
  A = arrays_.matrix(name, *value);
  if (A.columns() == 1 && problem.unknowns() != 1) A = A.turned();
  if (A.columns() != problem.unknowns() ||
      (A.pages() != 1 && A.pages() != problem.pages)) {
    caller_.fail("size", name, " is ", shape(*value), "; it must have ",
                 counted(problem.unknowns(), "column"),
                 ", as G has, and one page or as many as the problem");
  }
  check_finite(name, A, false);
}

void Request::check_bounds() const {
  if (options_.find("Upper") == nullptr || problem.columns == 0) return;
  const Array& lower = problem.lower;
  const Array& upper = problem.upper;
  const Extent extent{problem.unknowns(),
                      std::max(lower.columns(), upper.columns()),
                      std::max(lower.pages(), upper.pages())};
  VectorXd low(extent.rows);
  VectorXd high(extent.rows);
  for (Index k = 0; k < extent.columns * extent.pages; ++k) {
    lower.read(k % extent.columns, k / extent.columns, low);
    upper.read(k % extent.columns, k / extent.columns, high);
    for (Index j = 0; j < extent.rows; ++j) {
      if (low[j] <= high[j]) continue;
      const std::string index = subscript(extent, k * extent.rows + j);
      caller_.fail("bounds", "the bounds on X", index.empty() ? "(1)" : index,
                   " cross: ", signature_.lower, " is ", number(low[j]),
                   " and Upper is ", number(high[j]),
                   "; Upper must be at least ", signature_.lower);
    }
  }
}

void Request::read_start() {
  read("X0", problem.unknowns(), kFinite, settings.x0);
  if (const octave_value* rho = options_.find("Rho")) {
    settings.rho = arrays_.broadcast(
        "Rho", *rho, {1, problem.columns, problem.pages}, kPenalty);
  }
  if (const octave_value* P = options_.find("P")) {
    settings.P = arrays_.broadcast(
        "P", *P, {penalised_variables(problem).size, 1, problem.pages},
        kPenalty);
  }
  if (const octave_value* info = options_.find("WarmStart")) {
    read_warm_start(*info);
  }
}

void Request::read_warm_start(const octave_value& info) {
  const auto field = [&](const octave_value& parent, const char* name) {
    if (!parent.isstruct() || parent.numel() != 1 ||
        !parent.scalar_map_value().isfield(name)) {
      caller_.fail("warm_start", "WarmStart has no field \"", name,
                   "\"; it must be the info struct of an earlier call");
    }
    return parent.scalar_map_value().getfield(name);
  };
  const octave_value state = field(info, "state");
  const Array format = arrays_.view("WarmStart", field(state, "format"));
  if (format.size() != 1 || format.at(0, 0) != kStateFormat) {
    caller_.fail("warm_start",
                 "WarmStart is in a format that this release "
                 "does not know; update admm-gat, or leave it out");
  }
  const auto part = [&](const octave_value& parent, const char* name,
                        Index rows) {
    const octave_value value = field(parent, name);
    const Array array = arrays_.view("WarmStart", value);
    if (array.rows() != rows ||
        !broadcasts(array, {rows, problem.columns, problem.pages})) {
      caller_.fail("warm_start", "WarmStart's ", name, " is ", shape(value),
                   " where this problem needs ", rows, "-by-", problem.columns,
                   "; it must come from a problem of the same size");
    }
    return array;
  };
  const Index n = problem.unknowns();
  WarmStart warm{part(state, "x", n), part(info, "dual", problem.rows()),
                 part(state, "basis", n + problem.rows()), part(info, "rho", 1),
                 arrays_.view("WarmStart", field(info, "P"))};
  // The P of another of the three solvers is of no use, but the rest is.
  if (!broadcasts(warm.P,
                  {penalised_variables(problem).size, 1, problem.pages})) {
    warm.P = {};
  }
  settings.warm_start = warm;
}

}  // namespace admm_gat
