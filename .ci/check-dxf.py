#!/usr/bin/python3
"""Checks DXF files with ezdxf: a clean audit, at least one SPLINE, and the expected points.

Usage: check-dxf.py FILE.dxf...          Needs Debian's python3-ezdxf.

If FILE.points.csv is there, with the columns kind,index,u,v,x,y,z, then SPLINE number `index` (from 0) must pass
through x,y,z at the parameter u, to 1e-9 of its size.
"""
import csv
import math
import sys
from pathlib import Path

import ezdxf
from ezdxf import recover


def check(path):
    ezdxf.readfile(path)  # the strict reader, which repairs nothing
    document, audit = recover.readfile(path)
    if audit.errors or audit.fixes:
        raise ValueError("audit: " + "; ".join(entry.message for entry in audit.errors + audit.fixes))
    splines = list(document.modelspace().query("SPLINE"))
    if not splines:
        raise ValueError("there is no SPLINE")
    table = path.with_suffix(".points.csv")
    if not table.exists():
        return f"{len(splines)} splines, clean audit, no points to compare"
    rows = list(csv.DictReader(table.read_text().splitlines()))
    if {int(row["index"]) for row in rows} != set(range(len(splines))):
        raise ValueError(f"{table.name} does not list the file's {len(splines)} splines")
    worst = 0
    for index, spline in enumerate(splines):
        own = [row for row in rows if int(row["index"]) == index]
        expected = [[float(row[axis]) for axis in "xyz"] for row in own]
        size = math.hypot(*(max(axis) - min(axis) for axis in zip(*expected)))
        first, last = spline.knots[0], spline.knots[-1]
        curve = spline.construction_tool()  # which moves the knots to [0, 1] unless they start at 0
        for row, point in zip(own, expected):
            u = (float(row["u"]) - first) / (last - first) * curve.max_t
            error = math.dist(curve.point(u).xyz, point) / size
            if not error <= 1e-9:
                raise ValueError(f"spline {index} is off by {error:.1e} of its size at u = {row['u']}")
            worst = max(worst, error)
    return f"{len(splines)} splines, clean audit, {len(rows)} points within {worst:.1e} of the size"


def main(names):
    failed = False
    for name in names:
        try:
            print(f"ok   {name}: {check(Path(name))}")
        except (OSError, ValueError, ezdxf.DXFError) as problem:
            print(f"FAIL {name}: {problem}")
            failed = True
    return int(failed) if names else __doc__


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
