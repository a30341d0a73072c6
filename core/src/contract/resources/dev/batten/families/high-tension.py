"""Writes high-tension.json to standard output: phi, phi', phi'' and the tail integral of every tensioned family.

Only the defining formulas are used. Derivatives and normalisers come from differences at 400 digits, and integrals
from Gauss-Legendre on panels that halve towards both ends. Needs mpmath.
"""
import json
from mpmath import mp, mpf, exp, sinh
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 400
STEP = mpf(10) ** -120
RULE = GaussLegendre(mp).calc_nodes(4, 120)
ALPHA = mpf(0.625)
DAMPINGS = {
    "rational-linear": lambda t, p: 1 / (1 + p * t),
    "rational-quadratic": lambda t, p: 1 / (1 + p * t * (1 - t)),
    "exponential": lambda t, p: exp(-p * t),
}


def diff(f, t, order):
    if order == 0:
        return f(t)
    if order == 1:
        return (f(t + STEP) - f(t - STEP)) / (2 * STEP)
    return (f(t + STEP) - 2 * f(t) + f(t - STEP)) / STEP**2


def positive(name, p):
    kind = name.removeprefix("parabolic-")

    def raw(t):
        s = 1 - t
        if name == "hyperbolic":
            return sinh(p * s) - p * s
        if kind == "extra-knots":
            return max(s - p * t, 0) ** 3 if kind == name else max(ALPHA / (1 + p) - t, 0) ** 2
        return (s**3 if kind == name else max(ALPHA - t, 0) ** 2) * DAMPINGS[kind](t, p)

    scale = diff(raw, mpf(0), 2)
    return lambda t: raw(t) / scale


def alternating(name, p, q):
    kind = name.removeprefix("parabolic-")

    def g(c, t):
        return t - (1 + c) * t * t / (2 * c) if t < c else c * (1 - t) ** 2 / (2 * (1 - c))

    def hermite(t, p, alpha):
        s = 1 - t
        if name == "extra-knots":
            return (s * s * (1 + 2 * t) - max(s - p * t, 0) ** 3) / (3 * (1 + p))
        if kind == "extra-knots":
            return g(alpha / (1 + p), t)
        return (t * s * s if kind == name else g(alpha, t)) * DAMPINGS[kind](t, p)

    near, far = lambda t: hermite(t, p, ALPHA), lambda s: hermite(s, q, 1 - ALPHA)
    a, b, c, e = -diff(near, mpf(0), 2), diff(near, mpf(1), 2), -diff(far, mpf(0), 2), diff(far, mpf(1), 2)
    return lambda t: (b * (1 - t - far(1 - t)) - c * near(t)) / (a * c - b * e)


def entry(name, p, q):
    p, q = mpf(p), mpf(q)
    plain = name.removeprefix("alternating-")
    phi = positive(name, p) if plain == name else alternating(plain, p, q)
    places = [mpf(float(t)) for t in (0, 0.0625 / p, 0.25 / p, 2 / p, 0.125, 0.5, 0.875)] + [1 - mpf(float(0.25 / q))]
    halves = [mpf(2) ** -j for j in range(1, int(mp.log(max(p, q), 2)) + 4)]
    breaks = [ALPHA, 1 / (1 + p), ALPHA / (1 + p), q / (1 + q), (q + ALPHA) / (1 + q)]
    cuts = sorted({mpf(1), *places, *breaks, *halves, *(1 - h for h in halves)}, reverse=True)
    tails = {cuts[0]: 0}
    with mp.workdps(100):
        for high, low in zip(cuts, cuts[1:]):
            half = (high - low) / 2
            tails[low] = tails[high] + half * sum(w * phi(low + half * (1 + x)) for x, w in RULE)
    return {
        "family": name, "p": float(p), "q": float(q), "alpha": float(ALPHA),
        "t": [float(t) for t in places], "s": [float(1 - t) for t in places],
        "rows": [[float(diff(phi, t, k)) for k in range(3)] + [float(tails[t])] for t in places],
    }


kinds = [prefix + kind for prefix in ("", "parabolic-") for kind in [*DAMPINGS, "extra-knots"]]
entries = [entry(name, p, p) for name in kinds + ["hyperbolic"] for p in (3.9, 4.7, 47, 1e9, 1e12, 1e60)]
entries += [entry("alternating-" + name, p, q) for name in kinds for p, q in ((1e12, 1e12), (1e12, 3), (3, 1e12))]
print('{"functions":[\n' + ",\n".join(json.dumps(e, separators=(",", ":")) for e in entries) + "\n]}")
