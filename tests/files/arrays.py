"""Usage: arrays.py FILE ARRAY OUTPUT

Writes the sides of an array of an HDF5 file and then its numbers, as doubles.
"""
import sys

import h5py
import numpy as np

with h5py.File(sys.argv[1]) as file:
    values = file[sys.argv[2]][...]
np.concatenate([values.shape, values.ravel()]).astype(float).tofile(sys.argv[3])
