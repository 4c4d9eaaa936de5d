"""Times HiGHS, Clarabel and scikit-learn on the problem in a folder.

Usage: peers.py FOLDER PEER SECONDS. See run_peer.m for the files.
"""

import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.sparse import csc_matrix, identity, vstack


class Problem(NamedTuple):
    G: np.ndarray | csc_matrix
    H: np.ndarray
    penalty: np.ndarray  # lambda, or C1
    nonnegative: np.ndarray
    exact: bool  # basis pursuit


# The seconds that the solve call took, and its x, for each column.
Results = Iterator[tuple[float, np.ndarray]]


def read_problem(folder: Path) -> Problem:
    data = np.fromfile(folder / "problem")
    m, n, count, exact, entries = data[:5].astype(int)
    sizes = [3 * entries or m * n, m * count, n]
    G, H, penalty, lower = np.split(data[5:], np.cumsum(sizes))
    if entries:
        rows, columns, values = G.reshape(3, entries)
        G = csc_matrix((values, (rows.astype(int) - 1, columns.astype(int) - 1)),
                       shape=(m, n))
    else:
        G = G.reshape(n, m).T
    return Problem(G, H.reshape(count, m).T, penalty, lower == 0, bool(exact))


def price_limits(p: Problem) -> tuple[np.ndarray, np.ndarray]:
    """The LP peers solve the dual: maximize h'y, with G'y within these."""
    return np.where(p.nonnegative, -np.inf, -p.penalty), p.penalty


def highs(p: Problem, solver: str) -> Results:
    """One model, whose costs change: each solve starts from the last basis."""
    import highspy
    m, n = p.G.shape
    turned = csc_matrix(p.G.T)
    lp = highspy.HighsLp()
    lp.num_col_, lp.num_row_ = m, n
    lp.col_cost_ = np.zeros(m)
    limit = np.full(m, np.inf if p.exact else 1.0)
    lp.col_lower_, lp.col_upper_ = -limit, limit
    lp.row_lower_, lp.row_upper_ = price_limits(p)
    lp.a_matrix_.start_ = turned.indptr
    lp.a_matrix_.index_ = turned.indices
    lp.a_matrix_.value_ = turned.data
    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    model.setOptionValue("presolve", "off")
    model.setOptionValue("solver", solver)
    model.passModel(lp)
    every = np.arange(m, dtype=np.int32)
    for h in p.H.T:
        if np.array_equal(model.getLp().col_cost_, -h):
            model.clearSolver()  # A repeat must not start at its own answer.
        start = time.perf_counter()
        model.changeColsCost(m, every, -h)
        model.run()
        seconds = time.perf_counter() - start
        yield seconds, -np.array(model.getSolution().row_dual)


class Sides(NamedTuple):
    """The limits on G'y as equalities, upper limits and lower limits."""
    equal: np.ndarray
    above: np.ndarray
    below: np.ndarray

    @staticmethod
    def of(p: Problem) -> "Sides":
        low, high = price_limits(p)
        return Sides(low == high, low != high, (low != high) & ~p.nonnegative)

    def rows(self, p: Problem) -> tuple[csc_matrix, np.ndarray]:
        turned = csc_matrix(p.G).T
        A = vstack([turned[self.equal], turned[self.above], -turned[self.below]])
        return csc_matrix(A), np.concatenate([p.penalty[side] for side in self])

    def unknowns(self, multipliers: np.ndarray) -> np.ndarray:
        x = np.zeros(len(self.equal))
        parts = np.split(multipliers, np.cumsum([side.sum() for side in self]))
        for side, sign, part in zip(self, (1, 1, -1), parts):
            x[side] += sign * part
        return x


def by_linprog(p: Problem, method: str) -> Results:
    """SciPy's HiGHS, which builds a model for each column."""
    from scipy.optimize import linprog
    sides = Sides.of(p)
    A, b = sides.rows(p)
    k = sides.equal.sum()
    parts = dict(A_eq=A[:k], b_eq=b[:k], A_ub=A[k:], b_ub=b[k:])
    for h in p.H.T:
        start = time.perf_counter()
        result = linprog(-h, bounds=(None, None) if p.exact else (-1, 1),
                         method=method, options={"presolve": False}, **parts)
        seconds = time.perf_counter() - start
        if not result.success:
            return
        yield seconds, sides.unknowns(-np.r_[result.eqlin.marginals,
                                             result.ineqlin.marginals])


def by_clarabel(p: Problem) -> Results:
    import clarabel
    sides = Sides.of(p)
    A, b = sides.rows(p)
    m = p.G.shape[0]
    if not p.exact:
        A = csc_matrix(vstack([A, identity(m), -identity(m)]))
        b = np.r_[b, np.ones(2 * m)]
    k = int(sides.equal.sum())
    cones = [clarabel.ZeroConeT(k), clarabel.NonnegativeConeT(len(b) - k)]
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    for h in p.H.T:
        start = time.perf_counter()
        solution = clarabel.DefaultSolver(csc_matrix((m, m)), -h, A, b, cones,
                                          settings).solve()
        yield time.perf_counter() - start, sides.unknowns(np.array(solution.z))


def lars(p: Problem) -> Results:
    """The end of the lasso path. Scaled up, since it stops on a fixed alpha."""
    from sklearn.linear_model import lars_path
    G = np.asfortranarray(p.G)
    for h in p.H.T:
        scale = 1e4 / np.abs(h).max()
        start = time.perf_counter()
        x = lars_path(G, scale * h, method="lasso",
                      max_iter=10 * len(h), return_path=False)[2]
        yield time.perf_counter() - start, x / scale


PEERS: dict[str, Callable[[Problem], Results]] = {
    "HiGHS": lambda p: highs(p, "simplex"),
    "HiGHS-IPM": lambda p: highs(p, "ipm"),
    "Clarabel": by_clarabel,
    "linprog": lambda p: by_linprog(p, "highs-ds"),
    "linprog-IPM": lambda p: by_linprog(p, "highs-ipm"),
    "lars_path": lars,
}


def main(folder: Path, peer: str, budget: float) -> None:
    problem = read_problem(folder)
    # A first call pays for imports, which are no part of the method.
    tiny = Problem(np.eye(2), np.ones((2, 1)), np.ones(2), np.zeros(2, bool),
                   True)
    next(PEERS[peer](tiny))
    with open(folder / "results", "wb") as out:
        for seconds, x in PEERS[peer](problem):
            np.r_[seconds, x].tofile(out)
            out.flush()
            budget -= seconds
            if budget < 0:
                break


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], float(sys.argv[3]))
