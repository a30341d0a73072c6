"""Prints SciPy's PCHIP time for each query, in ns. Arguments: files of little-endian doubles x, y and queries."""
import sys
import time

import numpy as np
from scipy.interpolate import PchipInterpolator

x, y, queries = (np.fromfile(name, "<f8") for name in sys.argv[1:])
curve = PchipInterpolator(x, y)
times = []
for _ in range(5):
    start = time.perf_counter_ns()
    curve(queries)
    times.append(time.perf_counter_ns() - start)
print(min(times) / len(queries))
