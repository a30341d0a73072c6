"""The job of `batten fit IN --samples N --output OUT`, as a NumPy and SciPy user would write it."""
import sys

import numpy as np
from scipy.interpolate import PchipInterpolator

source, samples, target = sys.argv[1:]
x, y = np.loadtxt(source, delimiter=",", skiprows=1, unpack=True)
places = np.linspace(x[0], x[-1], int(samples))
rows = np.column_stack([places, PchipInterpolator(x, y)(places)])
np.savetxt(target, rows, fmt="%.17g", delimiter=",", header="x,y", comments="")
