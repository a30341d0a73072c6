"""Prints RegularGridInterpolator's time for each query, in ns.

Arguments: the method, the number of inputs, and files of little-endian doubles with the nodes that all axes share,
the values, and the queries input by input.
"""
import sys
import time

import numpy as np
from scipy.interpolate import RegularGridInterpolator

method, inputs = sys.argv[1], int(sys.argv[2])
axis, values, queries = (np.fromfile(name, "<f8") for name in sys.argv[3:])
table = RegularGridInterpolator([axis] * inputs, values.reshape([len(axis)] * inputs), method=method)
# pchip fits anew for every point, so it gets fewer.
points = np.ascontiguousarray(queries.reshape(inputs, -1).T[: 500 if method == "pchip" else None])
times = []
for _ in range(3):
    start = time.thread_time_ns()
    table(points)
    times.append(time.thread_time_ns() - start)
print(min(times) / len(points))
