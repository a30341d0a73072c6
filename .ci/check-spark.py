"""Makes the tables for .ci/check-spark, and holds the Spark job's results to the command line's, bit for bit."""
import csv
import glob
import io
import math
import random
import subprocess
import sys

SERIES = 200
SAMPLES = 101
BAD = {
    "twice": ("x-not-rising", [(0, 1), (1, 2), (1, 3), (2, 4)]),
    "lonely": ("too-few-points", [(3, 1)]),
    "garbled": ("not-finite", [(0, 1), (1, "1.2.3"), (2, 4)]),
}


def write(name, rows):
    with open(name, "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([("series", "x", "y"), *rows])


def tables():
    """Rough, rising and stepped series of many scales, in shuffled rows. Some x are beyond the model's 0 to 15."""
    draw = random.Random(17)
    good = []
    for number in range(SERIES):
        scale, x, y = 10.0 ** draw.randint(-12, 12), draw.uniform(-1, 1), 0
        for _ in range(draw.randint(2, 40)):
            x += draw.uniform(0.01, 1)
            y = (draw.random(), y + draw.random(), y + draw.choice((0, 0, 1)))[number % 3]
            good.append((f"s{number}", x, y * scale))
    everything = good + [(name, *point) for name, (_, points) in BAD.items() for point in points]
    draw.shuffle(everything)
    write("good.csv", good)
    write("all.csv", everything)


def parts(folder):
    rows = []
    for name in glob.glob(f"out/{folder}/part-*.csv"):
        with open(name, newline="") as file:
            rows += list(csv.reader(file, escapechar="\\"))[1:]
    return rows


def bits(rows):
    """Rows of a name and numbers, in order, with the numbers spelled exactly and an empty cell as NaN."""
    return sorted((name, *(float(cell or "nan").hex() for cell in cells)) for name, *cells in rows)


def differences(ours, theirs):
    ours, theirs = bits(ours), bits(theirs)
    return [] if ours == theirs else sorted(set(ours) ^ set(theirs)) or ["a row is repeated"]


def require_same(what, ours, theirs):
    if wrong := differences(ours, theirs):
        sys.exit(f"{what}: Spark and the command line differ in {len(wrong)} rows, such as {wrong[:4]}")
    *key, value = next(row for row in ours if row[-1])
    rest = [row for row in ours if row != [*key, value]]
    nudged = [*key, math.nextafter(float(value), math.inf)]
    for spoiled in (rest + [nudged], rest, ours + ours[:1]):
        if not differences(spoiled, theirs):
            sys.exit(f"{what}: the comparison misses a changed last bit, a lost row or a repeated one")
    print(f"{what}: {len(ours)} rows have the same bits")


def compare(launcher):
    def batten(*words):
        output = subprocess.run([launcher, *words], check=True, stdout=subprocess.PIPE, text=True).stdout
        return list(csv.reader(io.StringIO(output)))[1:]

    resampled = parts("resampled")
    errors = sorted((name, x, y, code, bool(error)) for name, x, y, code, error in resampled if code or error)
    if errors != sorted((name, "", "", code, True) for name, (code, _) in BAD.items()):
        sys.exit(f"each bad series should have one error row, but these are {errors}")
    fitted = batten("fit", "good.csv", "--by", "series", "--samples", str(SAMPLES))
    require_same("resampled", [row[:3] for row in resampled if not row[3]], fitted)

    with open("all.csv", newline="") as file:
        given = list(csv.reader(file))[1:]
    with open("places.csv", "w") as file:
        file.write("x\n" + "".join(x + "\n" for _, x, _ in given))
    values = batten("eval", "model.json", "--at", "places.csv", "--extrapolate", "nan")
    expected = [[row[0], *value] for row, value in zip(given, values, strict=True)]
    require_same("modelled", [[name, x, value] for name, x, _, value in parts("modelled")], expected)


{"tables": tables, "compare": compare}[sys.argv[1]](*sys.argv[2:])
