#!/usr/bin/python3
"""Checks with ezdxf that `nurbs reduce` gives back the same drawing, with only its splines changed.

Usage: check-drawing.py BATTEN          Needs Debian's python3-ezdxf and python3-scipy.

ezdxf makes a drawing in several versions, code pages and line endings, and reads what BATTEN makes of it.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import ezdxf
import numpy as np
from ezdxf import recover
from scipy.interpolate import BSpline, CubicSpline

TOLERANCE = 1e-3
SHAPE = {10, 20, 30, 11, 21, 31, 12, 22, 32, 13, 23, 33, 40, 41, 42, 44, 70, 71, 72, 73, 74}
ZIGZAG = [(x, y, 0) for x, y in [(0, 0), (1, 3), (2, -2), (4, 3), (5, -1), (7, 2), (8, 0)]]
FORMS = [("R2000", "cp1251", "Киль", b"\r\n"), ("R2004", "cp932", "表ソ", b"\n"), ("R2010", "utf8", "Größe", b"\r\n"),
         ("R2018", "utf8", "船体", b"\n")]


def quintic(layout, **attributes):
    spline = layout.add_spline(dxfattribs=attributes)
    spline.set_open_rational(ZIGZAG, [1, 2, 1, 3, 1, 2, 1], degree=5)
    return spline


def draw(version, encoding, layer):
    """Gives the drawing, and the factor by which it enlarges each spline that is not at its own size."""
    document = ezdxf.new(version, setup=["linetypes"], units=13)
    if encoding != "utf8":
        document.encoding = encoding
    document.layers.add(layer, color=3, linetype="DASHED").off()
    document.appids.add("SHOP")
    model = document.modelspace()
    model.add_line((0, 0), (3, 4), dxfattribs={"layer": layer})
    model.add_arc((1, 1), 2, 10, 200)
    model.add_lwpolyline([(0, 0, 0.5), (4, 0, 0), (4, 3, -1)], "xyb", close=True)
    model.add_polyline3d([(0, 0, 1), (1, 2, 3)])
    model.add_text("SPLINE")
    model.add_mtext(layer * 200)
    model.add_hatch().paths.add_edge_path().add_spline(control_points=[p[:2] for p in ZIGZAG], degree=4)
    marked = quintic(model, layer=layer, color=5, linetype="CENTER", lineweight=50)
    marked.set_xdata("SHOP", [(1000, layer), (1040, 2.5), (1010, (1, 2, 3)), (1005, marked.dxf.handle)])
    marked.new_extension_dict().add_xrecord("FEED")
    model.add_spline().set_closed([(0, 0, 0), (4, 0, 0), (5, 3, 0), (2, 5, 0), (-1, 3, 0), (-2, 1, 0)], degree=4)
    model.add_spline([(0, 0, 0), (1, 2, 1), (4, 1, 2), (5, 5, 0)])
    model.add_open_spline(ZIGZAG, degree=3)
    gapped = model.add_open_spline(ZIGZAG[:6], degree=2, knots=[0, 0, 0, 1, 1, 1, 2, 2, 2])
    gapped.new_extension_dict()
    document.groups.new("PAIR").set_data([marked, gapped])
    quintic(document.layout("Layout1"))
    inner, outer = document.blocks.new("Inner"), document.blocks.new(layer)
    nested = quintic(inner, color=0)
    inner.add_circle((0, 0), 1)
    outer.add_blockref("INNER", (1, 1), {"xscale": -5, "rotation": 30})
    model.add_blockref(layer, (9, 9), {"yscale": 20}).add_attrib("NO", "7")
    return document, {nested.dxf.handle: 100}


def records(file):
    """Cuts a file at each group 0, into lists of codes and raw values."""
    lines = file.splitlines(keepends=True)
    found = []
    for code, value in zip(map(int, lines[::2]), lines[1::2]):
        if code == 0 or not found:
            found.append([])
        found[-1].append((code, value))
    return found


def rest(file, fresh):
    """Gives all but the shapes of the splines, the splines with fresh handles, and the seed of handles."""
    kept = []
    for record in records(re.sub(rb"(\$HANDSEED\s+5\s+)\w+", rb"\1", file)):
        if record[0][1].strip() != b"SPLINE":
            kept.append(record)
        elif dict(record)[5].strip().decode() not in fresh:
            kept.append([group for group in record if group[0] not in SHAPE])
    return kept


def evaluate(spline, u):
    if not spline.control_point_count():
        points = np.array(spline.fit_points)
        lengths = np.r_[0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))]
        return CubicSpline(lengths, points, bc_type="natural")(u)
    weights = np.array(spline.weights or [1] * spline.control_point_count())[:, None]
    lifted = np.c_[np.array(spline.control_points) * weights, weights]
    values = BSpline(np.array(spline.knots), lifted, spline.dxf.degree)(u)
    return values[:, :3] / values[:, 3:]


def compare(given, made, factors):
    before, after = ezdxf.readfile(given), ezdxf.readfile(made)
    audit = recover.readfile(made)[1]
    if audit.errors or audit.fixes:
        raise ValueError("audit: " + "; ".join(entry.message for entry in audit.errors + audit.fixes))
    file = made.read_bytes()
    handles = [int(value, 16) for record in records(file)[1:] for code, value in record if code in (5, 105)]
    seed = int(re.search(rb"\$HANDSEED\s+5\s+(\w+)", file)[1], 16)
    if len(set(handles)) < len(handles) or max(handles) >= seed:
        raise ValueError("a handle is repeated, or is not below $HANDSEED")
    known = {dict(record).get(5, b"").strip().decode() for record in records(given.read_bytes())[1:]}
    splines = [entity for block in after.blocks for entity in block.query("SPLINE")]
    fresh = {spline.dxf.handle for spline in splines} - known
    if len(fresh) != 1 or rest(given.read_bytes(), fresh) != rest(file, fresh):
        raise ValueError("more has changed than the shapes of the splines and one split")
    worst = 0
    for spline in splines:
        if spline.dxf.handle not in fresh:
            original = before.entitydb[spline.dxf.handle]
        u = np.linspace(spline.knots[0], spline.knots[-1], 1000, endpoint=False)
        gaps = np.linalg.norm(evaluate(spline, u) - evaluate(original, u), axis=1)
        worst = max(worst, gaps.max() * factors.get(spline.dxf.handle, 1))
        if spline.dxf.degree != 3 or spline.closed != original.closed or not gaps.max() >= 0 or worst > TOLERANCE:
            raise ValueError(f"spline {spline.dxf.handle} is off by {worst:.1e}, or has the wrong degree or flags")
    return f"{len(splines)} splines within {worst:.1e}, all else the same"


def check(batten, folder, version, encoding, layer, newline):
    given, made = folder / "given.dxf", folder / "made.dxf"
    document, factors = draw(version, encoding, layer)
    document.saveas(given)
    given.write_bytes(given.read_bytes().replace(b"\n", newline))
    command = [batten, "nurbs", "reduce", given, "--tolerance", str(TOLERANCE), "--output", made]
    run = subprocess.run(command, capture_output=True, check=False)
    if run.returncode:
        raise ValueError(run.stderr.decode(errors="replace"))
    result = compare(given, made, factors)
    made.write_bytes(made.read_bytes().replace(b"370" + newline + b"50", b"370" + newline + b"53"))
    try:
        compare(given, made, factors)
    except ValueError:
        return result
    raise ValueError("the check misses a changed line weight")


def main(batten):
    failed = False
    for form in FORMS:
        with tempfile.TemporaryDirectory() as folder:
            try:
                print(f"ok   {form[0]}, {form[1]}: {check(batten, Path(folder), *form)}")
            except (ValueError, ezdxf.DXFError) as problem:
                print(f"FAIL {form[0]}, {form[1]}: {problem}")
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
