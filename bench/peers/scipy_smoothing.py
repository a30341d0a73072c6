"""Rounded and noisy tables of known functions, and what SciPy's smoothing spline makes of them.

`tables SET` prints for each function a line `truth` with f, f' and f'' on a grid, and for each of its tables a line
`table` with the tolerance, x and y, and SciPy's f, f' and f'' on the grid. `time X Y` prints the seconds of one fit.
"""
import sys
import time

import numpy as np
from scipy.interpolate import make_smoothing_spline

GRID = 2001

# NIST's ITS-90 reference function for a type K thermocouple above 0 degrees, highest power first.
TYPE_K = [-1.21047212750e-26, 9.71511471520e-23, -3.20207200030e-19, 5.60750590590e-16, -5.60728448890e-13,
          3.18409457190e-10, -9.94575928740e-08, 1.85587700320e-05, 3.89212049750e-02, -1.76004136860e-02]


def graphite(x):
    steps = ((0.0909, 29.8538, 0.1234), (0.04478, 14.9159, 0.2769), (0.0205, 30.4444, 0.6103))
    return 1.9793 * np.exp(-39.3631 * x) + 0.2482 - sum(a * np.tanh(b * (x - c)) for a, b, c in steps)


# For each set, a seed and rows of: the function, its domain, and the errors' half-width as a share of its range.
SETS = {
    "first": (0, [
        (lambda t: np.polyval(TYPE_K, t) + 0.1185976 * np.exp(-1.183432e-4 * (t - 126.9686) ** 2), 0, 1370, 1e-5),
        (graphite, 0, 1, 1e-3),
        (lambda x: 1 / (1 + np.exp(-x)), -8, 8, 1e-2),
        (np.log, 0.1, 10, 3e-3),
        (lambda x: 1 / (1 + x * x), -10, 6, 1e-2),
        (np.sin, 0, 14, 3e-2),
        (lambda x: -np.logaddexp(-12 * x ** 3, -12) / 12, 0, 2, 3e-3),
        (lambda x: np.exp(-x) * np.cos(4 * x), 0, 5, 5e-3)]),
    "second": (3, [
        (lambda x: np.exp(-5 * np.exp(-x)), 0, 8, 5e-3),
        (lambda x: np.sqrt(x + 0.05), 0, 4, 2e-3),
        (lambda x: np.exp(-(x - 3) ** 2) + 0.6 * np.exp(-2 * (x - 6.2) ** 2), 0, 10, 1e-2),
        (lambda x: np.sin(x * x), 0, 4, 1e-2),
        (lambda x: x ** 3 / np.expm1(x), 0.1, 12, 4e-3),
        (lambda x: x / (0.5 + x), 0, 5, 1e-2),
        (lambda x: x ** -12 - 2 * x ** -6, 0.85, 2.5, 2e-3),
        (lambda x: x + 0.8 * np.sin(x), 0, 20, 3e-3)]),
}


def show(kind, *rows):
    print(kind, *(" ".join(map(repr, np.atleast_1d(row).tolist())) for row in rows), sep=";")


def rounded(random, f, x, share):
    half = share * np.ptp(f(x))
    shift = random.uniform(0, 2 * half)
    return 1.0001 * half, x, 2 * half * np.round((f(x) + shift) / (2 * half)) - shift


def gaussian(random, f, even, share):
    n = len(even)
    x = even + np.pad(random.uniform(-0.35, 0.35, n - 2), 1) * np.ptp(even) / (n - 1)
    deviation = share * np.ptp(f(x)) / np.sqrt(3)
    return deviation * (np.sqrt(2 * np.log(n)) + 0.5), x, f(x) + deviation * random.normal(size=n)


def tables(name):
    seed, functions = SETS[name]
    random = np.random.default_rng(seed)
    for f, a, b, share in functions:
        grid, h = np.linspace(a, b, GRID), 1e-4 * (b - a)
        below, here, above = f(grid - h), f(grid), f(grid + h)
        show("truth", here, (above - below) / (2 * h), (above - 2 * here + below) / h ** 2)
        for n in (100, 1000) if f is graphite else (25, 100, 1000):
            for spoil in (rounded, gaussian):
                tolerance, x, y = spoil(random, f, np.linspace(a, b, n), share)
                spline = make_smoothing_spline(x, y)
                show("table", tolerance, x, y, *(spline(grid, order) for order in range(3)))


if sys.argv[1] == "tables":
    tables(sys.argv[2])
else:
    places, values = (np.fromfile(name) for name in sys.argv[2:])
    start = time.process_time()
    # SciPy calls many small steps ill-posed, so they are scaled to 1.
    make_smoothing_spline(places / (places[1] - places[0]), values)
    print(time.process_time() - start)
