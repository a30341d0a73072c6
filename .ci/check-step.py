#!/usr/bin/python3
"""Checks STEP files with OpenCASCADE: no complaint on loading, a valid shape, and the expected points.

Usage: check-step.py FILE.step...        Needs Debian's occt-draw, libocct-draw-dev and occt-misc.

If FILE.points.csv is there, with the columns kind,index,u,v,x,y,z, then the `curve` or `surface` number `index`
(from 0) must pass through x,y,z at u (and v), to 1e-9 of its size. The points are in the file's own unit.

If FILE.volume is there, the file must hold one solid and nothing else, with that volume to a thousandth.
If FILE.thickness is there, the first surface must thicken by that much into a valid solid.
"""
import csv
import math
import re
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

MILLIMETRES = {"'INCH'": 25.4, "'FOOT'": 304.8, "($,.METRE.)": 1000, "(.CENTI.,.METRE.)": 10, "(.MILLI.,.METRE.)": 1}

# Curves are the edges that bound no face.
SCRIPT = """
pload MODELING DATAEXCHANGE
stepread shape.step shape *
puts "LOADING [data c] END"
puts "VALIDITY [checkshape shape_1]"
compound shape_1 all
proc collect {shape} {
    global curves surfaces $shape
    set type [lindex [whatis $shape] 4]
    if {$type eq "EDGE"} {
        lappend curves $shape
    } elseif {$type eq "FACE"} {
        lappend surfaces $shape
    } else {
        foreach part [uplevel #0 explode $shape] { collect $part }
    }
}
set curves {}
set surfaces {}
collect all
set i 0
foreach edge $curves { mkcurve curve$i $edge; incr i }
set i 0
foreach face $surfaces { mksurface surface$i $face; incr i }
puts "COUNTS [llength $curves] [llength $surfaces]"
"""

SOLID = """
puts "SHAPES [nbshapes shape_1]"
puts "TYPE [lindex [whatis shape_1] 4]"
puts "VOLUME [vprops shape_1 1e-6]"
"""

THICKEN = """
offsetshapesimple thick [lindex $surfaces 0] %r solid
puts "THICKENED [checkshape thick]"
"""


def beside(path, suffix):
    file = path.with_suffix(suffix)
    return float(file.read_text()) if file.exists() else None


def millimetres(path):
    text = path.read_text(errors="replace")
    return next(factor for mark, factor in MILLIMETRES.items() if mark in text)


def check_solid(path, output, expected):
    if not re.search(r"^TYPE SOLID", output, re.M) or not re.search(r"SHELL +: 1\b", output):
        raise ValueError("it is not one solid with one shell")
    volume = float(re.search(r"Mass *: *(\S+)", output)[1]) / millimetres(path) ** 3
    if not abs(volume - expected) <= 1e-3 * expected:
        raise ValueError(f"the volume is {volume}, and not {expected}")
    return f", one solid of volume {volume:.6g} against {expected:.6g}"


def run(path, rows, more):
    script = SCRIPT + more
    for row in rows:
        shape, u, v = f"{row['kind']}{int(row['index'])}", float(row["u"]), float(row["v"])
        script += {"curve": f"cvalue {shape} {u!r}", "surface": f"svalue {shape} {u!r} {v!r}"}[row["kind"]]
        script += ' x y z; puts "POINT [dval x] [dval y] [dval z]"\n'
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(path, Path(folder, "shape.step"))
        Path(folder, "check.tcl").write_text(script)
        command = ["occt-draw", "-b", "-f", "check.tcl"]
        done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=600)
    return (done.stdout + done.stderr).decode(errors="replace")


def check(path):
    table = path.with_suffix(".points.csv")
    rows = list(csv.DictReader(table.read_text().splitlines())) if table.exists() else []
    volume, thickness = beside(path, ".volume"), beside(path, ".thickness")
    output = run(path, rows, (SOLID if volume else "") + (THICKEN % thickness if thickness else ""))
    counts = re.search(r"^COUNTS (\d+) (\d+)", output, re.M)
    if not counts or "VALIDITY This shape seems to be valid" not in output or re.search(r"ERR|Fail|FAIL", output):
        raise ValueError("OpenCASCADE says:\n" + output.split("POINT")[0][-2000:])
    curves, surfaces = map(int, counts.groups())
    if curves + surfaces == 0:
        raise ValueError("there is no curve and no surface")
    summary = f"{curves} curves, {surfaces} surfaces, valid"
    if volume:
        summary += check_solid(path, output, volume)
    if thickness:
        if "THICKENED This shape seems to be valid" not in output:
            raise ValueError("it does not thicken:\n" + output[-500:])
        summary += ", thickens"
    if not rows:
        return summary + ", no points to compare"
    found = [[float(word) for word in line.split()] for line in re.findall(r"^POINT (.*)", output, re.M)]
    unit = millimetres(path)
    shapes = defaultdict(list)
    for row, point in zip(rows, found):
        shapes[row["kind"], row["index"]].append(([unit * float(row[axis]) for axis in "xyz"], point))
    if len(found) != len(rows) or len(shapes) != curves + surfaces:
        raise ValueError(f"{table.name} does not list the file's {curves} curves and {surfaces} surfaces")
    worst = 0
    for (kind, index), pairs in shapes.items():
        size = math.hypot(*(max(axis) - min(axis) for axis in zip(*(pair[0] for pair in pairs))))
        for pair in pairs:
            error = math.dist(*pair) / size
            if not error <= 1e-9:
                raise ValueError(f"{kind} {index} is off by {error:.1e} of its size")
            worst = max(worst, error)
    return f"{summary}, {len(rows)} points within {worst:.1e} of the size"


def main(names):
    failed = False
    for name in names:
        try:
            print(f"ok   {name}: {check(Path(name))}")
        except (OSError, ValueError, subprocess.TimeoutExpired) as problem:
            print(f"FAIL {name}: {problem}")
            failed = True
    return int(failed) if names else __doc__


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
