"""Times HiGHS and scikit-learn on the problem in a folder.

Usage: peers.py FOLDER PEER SECONDS. See run_peer.m for the files.
"""

import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import csc_matrix, vstack
from sklearn.linear_model import lars_path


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


def highs(p: Problem, method: str) -> Results:
    """The dual LP: maximize h'y, with G'y within the penalties."""
    free = ~p.nonnegative & (p.penalty == 0)
    two_sided = ~p.nonnegative & ~free
    turned = csc_matrix(p.G).T
    A = vstack([turned[~free], -turned[two_sided]])
    parts = {}
    if A.shape[0]:
        parts.update(A_ub=csc_matrix(A),
                     b_ub=np.r_[p.penalty[~free], p.penalty[two_sided]])
    if free.any():
        parts.update(A_eq=csc_matrix(turned[free]), b_eq=np.zeros(free.sum()))
    for h in p.H.T:
        start = time.perf_counter()
        result = linprog(-h, bounds=(None, None) if p.exact else (-1, 1),
                         method=method, options={"presolve": False}, **parts)
        seconds = time.perf_counter() - start
        x = np.full(len(free), np.nan)
        if result.success:
            above, below = np.split(result.ineqlin.marginals, [(~free).sum()])
            x[free] = -result.eqlin.marginals
            x[~free] = -above
            x[two_sided] += below
        yield seconds, x


def lars(p: Problem) -> Results:
    """The end of the lasso path. Scaled up, since it stops on a fixed alpha."""
    G = np.asfortranarray(p.G)
    for h in p.H.T:
        scale = 1e4 / np.abs(h).max()
        start = time.perf_counter()
        x = lars_path(G, scale * h, method="lasso",
                      max_iter=10 * len(h), return_path=False)[2]
        yield time.perf_counter() - start, x / scale


PEERS: dict[str, Callable[[Problem], Results]] = {
    "HiGHS": lambda p: highs(p, "highs-ds"),
    "HiGHS-IPM": lambda p: highs(p, "highs-ipm"),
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
