"""python3 match.py FILE TREATMENT COVARIATE...: an optimal Mahalanobis match by SciPy."""
import json
import resource
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

path, treatment, *covariates = sys.argv[1:]
print("ready", flush=True)
started = time.process_time()
units = np.genfromtxt(path, delimiter=",", names=True, usecols=[treatment, *covariates])
points = np.column_stack([units[name] for name in covariates])
groups = [points[units[treatment] == 1], points[units[treatment] != 1]]
deviations = np.vstack([group - group.mean(axis=0) for group in groups])
pooled = deviations.T @ deviations / (len(points) - 2)
costs = cdist(*groups, "mahalanobis", VI=np.linalg.inv(pooled))
total = costs[linear_sum_assignment(costs)].sum()
seconds = time.process_time()
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps({"seconds": seconds, "loading": started, "peakBytes": peak, "total": total}))
