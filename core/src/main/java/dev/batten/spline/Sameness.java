package dev.batten.spline;

import dev.batten.internal.piece.Form;
import dev.batten.internal.piece.TableImage;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Compares splines by what is stored of them, so that the way they are held in memory does not count. */
final class Sameness {
    private Sameness() {}

    static boolean holds(Form one, Form other) {
        if (one == other) {
            return true;
        }
        if (one.intervals() != other.intervals()
                || !one.family().name().equals(other.family().name())
                || hash(one) != hash(other)) {
            return false;
        }
        TableImage a = TableImage.of(one.pieces());
        TableImage b = TableImage.of(other.pieces());
        return Arrays.equals(a.counts(), b.counts())
                && Arrays.equals(a.exponents(), b.exponents())
                && a.limits().equals(b.limits())
                && a.lastValue() == b.lastValue()
                && same(a.knots(), b.knots())
                && same(a.pieces(), b.pieces())
                && same(a.bends(), b.bends())
                && same(a.tensions(), b.tensions());
    }

    /** Uses the knots and the values there, which a compact form gives without writing out its pieces. */
    static int hash(Form form) {
        int hash = 0;
        for (int i = 0; i <= form.intervals(); i++) {
            double x = form.knot(i);
            hash = 31 * (31 * hash + Double.hashCode(x + 0.0)) + Double.hashCode(form.at(0, x) + 0.0);
        }
        return hash;
    }

    /** The sign of a zero does not count. */
    private static boolean same(double[] a, double[] b) {
        return a.length == b.length && IntStream.range(0, a.length).allMatch(j -> a[j] == b[j]);
    }
}
