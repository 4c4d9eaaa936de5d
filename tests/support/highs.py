"""Solves one column with SciPy's HiGHS. Usage: highs.py FILE SECONDS.

FILE has the fields of column_of.m, and receives x, which is empty if HiGHS
found no optimum in time, and the seconds that it took.
"""

import sys
import time

import numpy as np
from scipy.io import loadmat, savemat
from scipy.optimize import linprog
from scipy.sparse import hstack, identity

c = loadmat(sys.argv[1], squeeze_me=True)
used = c["used"].astype(bool)
G = c["G"].tocsr()[used]
m, n = G.shape
room = np.where(c["exact"][used], 0, np.inf)

# x and the residual are each split into a positive and a negative part.
lower = np.r_[np.maximum(c["lower"], 0), np.maximum(-c["upper"], 0), np.zeros(2 * m)]
upper = np.r_[np.maximum(c["upper"], 0), np.maximum(-c["lower"], 0),
              np.where(c["one_sided"][used], np.inf, room), room]
start = time.perf_counter()
result = linprog(np.r_[c["lambda"], c["lambda"], c["above"][used], c["below"][used]],
                 A_eq=hstack([G, -G, identity(m), -identity(m)]), b_eq=c["h"][used],
                 bounds=np.c_[lower, upper], options={"time_limit": float(sys.argv[2])})
x = result.x[:n] - result.x[n:2 * n] if result.success else np.zeros(0)
savemat(sys.argv[1], {"x": x, "seconds": time.perf_counter() - start}, oned_as="column")
