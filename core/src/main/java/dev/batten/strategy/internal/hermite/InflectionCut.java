package dev.batten.strategy.internal.hermite;

/**
 * Cuts a stretch that must inflect into two halves that each bend one way. The cut is where the cubic with the same end
 * slopes inflects, and S'' is 0 there.
 *
 * <p>On each half S' runs from the slope c at the cut to the end's slope d, so its chord slope is c + f (d - c) for
 * some <em>fullness</em> f between 0 and 1. A parabola has f = 1/2, and a cubic that starts straight has 1/3. The two
 * chords must average to the whole chord D. With m for the end slopes' mean, weighted by width, that gives
 *
 * <pre>  D - c = f (m - D) / (1 - f).</pre>
 *
 * So c has the sign of D, and the curve is monotone, just when f &lt; D / m.
 *
 * @param left the half before the cut
 * @param right the half after it
 */
record InflectionCut(Stretch left, Stretch right) {
    /** Well inside the range in which a half needs no tension. */
    private static final double USUAL_FULLNESS = 0.45;

    /** Where the ends are too steep for that, f is this share of D / m, which keeps the slope at the cut clear of 0. */
    private static final double SHARE_OF_LIMIT = 2 * USUAL_FULLNESS;

    static InflectionCut of(Stretch data) {
        double u = data.u();
        double v = data.v();
        double leftShare = (2 * u + v) / (3 * (u + v));
        double meanLessChord = leftShare * u + (1 - leftShare) * v;
        double meanOverChord = 1 + meanLessChord / data.chord();
        double fullness = meanOverChord > 2 ? SHARE_OF_LIMIT / meanOverChord : USUAL_FULLNESS;
        double chordLessCut = fullness * meanLessChord / (1 - fullness);
        double atCut = data.chord() - chordLessCut;

        // Each half's d - c, and what it would add to D - c if its fullness were 1.
        double turn0 = u + chordLessCut;
        double turn1 = v + chordLessCut;
        double weight0 = leftShare * turn0;
        double weight1 = (1 - leftShare) * turn1;
        // Only the weighted mean of the two fullnesses is fixed. The gentler half may supply up to half of D - c, and
        // so needs less tension; the steeper one supplies the rest.
        boolean leftGentler = Math.abs(weight0) < Math.abs(weight1);
        double gentleWeight = leftGentler ? weight0 : weight1;
        double gentle = Math.min(USUAL_FULLNESS, Math.max(fullness, chordLessCut / gentleWeight / 2));
        double steep = fullness - (gentle - fullness) * gentleWeight / (leftGentler ? weight1 : weight0);
        double f0 = leftGentler ? gentle : steep;
        double f1 = leftGentler ? steep : gentle;

        double w0 = data.width() * leftShare;
        double w1 = data.width() - w0;
        return new InflectionCut(
                new Stretch(w0, data.d0(), atCut + f0 * turn0, atCut, (1 - f0) * turn0, -f0 * turn0, data.m0(), 0),
                new Stretch(w1, atCut, atCut + f1 * turn1, data.d1(), -f1 * turn1, (1 - f1) * turn1, 0, data.m1()));
    }
}
