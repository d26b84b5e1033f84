"""SciPy's linear_sum_assignment on a file of plainBytes (../plain.ts), as a peer (protocol.ts)."""

import json
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment

with open(sys.argv[1], "rb") as file:
    left_count, right_count, pair_count, _ = np.fromfile(file, np.int32, 4)
    left = np.fromfile(file, np.int32, pair_count)
    right = np.fromfile(file, np.int32, pair_count)
    cost = np.fromfile(file, np.float64, pair_count)

matrix = np.full((left_count, right_count), np.inf)
matrix[left, right] = cost
pair_at = np.empty(matrix.shape, np.int32)
pair_at[left, right] = np.arange(pair_count)

print("ready", flush=True)
started = time.perf_counter()
try:
    cells = linear_sum_assignment(matrix)
except ValueError:  # It has no other way to say that the finite cells hold no assignment.
    cells = None
seconds = time.perf_counter() - started

if cells is None:
    print(json.dumps({"status": "infeasible", "seconds": seconds}))
else:
    print(json.dumps({"status": "optimal", "pairs": pair_at[cells].tolist(), "seconds": seconds}))
