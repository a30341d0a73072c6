package dev.batten.strategy.internal.hermite;

import dev.batten.internal.numeric.Scale;

/**
 * Deals with an end whose given S'' bends against the way that the slopes make the curve bend there. A short cubic
 * eases that S'' to 0, and leaves a stretch without the conflict. It is too short to change how the rest must bend.
 *
 * @param leftWidth the share of the interval that the left cubic takes; 0 if that end has no conflict
 * @param rest the stretch between the two cubics
 * @param rightWidth the share that the right cubic takes
 */
record EndEasing(double leftWidth, Stretch rest, double rightWidth) {
    static boolean isNeeded(Stretch data) {
        return opposes(data.m0(), data.firstBend()) || opposes(data.m1(), data.lastBend());
    }

    /** Eases a stretch that fills its interval. */
    static EndEasing of(Stretch data) {
        double m0 = data.m0();
        double m1 = data.m1();
        // A cubic of width w changes a slope by w m / 2, which must stay well below the chord and the gaps u and v.
        double smallest = Math.abs(data.chord());
        double largest = Math.max(Math.abs(m0), Math.abs(m1));
        for (double gap : new double[] {data.u(), data.v()}) {
            smallest = gap == 0 ? smallest : Math.min(smallest, Math.abs(gap));
            largest = Math.max(largest, Math.abs(gap));
        }
        double widest = Math.min(1, smallest / largest) / 4;
        double w0 = opposes(m0, data.firstBend()) ? width(widest, data.d0(), m0) : 0;
        double w1 = opposes(m1, data.lastBend()) ? width(widest, data.d1(), -m1) : 0;
        double width = 1 - w0 - w1;
        // The rest makes up for what the two cubics rise beyond the chord.
        double tilt = -(w0 * (data.u() + w0 * m0 / 3) + w1 * (data.v() - w1 * m1 / 3)) / width;
        Stretch rest = new Stretch(
                width,
                data.d0() + w0 * m0 / 2,
                data.chord() + tilt,
                data.d1() - w1 * m1 / 2,
                data.u() + w0 * m0 / 2 - tilt,
                data.v() - w1 * m1 / 2 - tilt,
                w0 == 0 ? m0 : 0,
                w1 == 0 ? m1 : 0);
        return new EndEasing(w0, rest, w1);
    }

    private static boolean opposes(double curvature, int bend) {
        return curvature * bend < 0 || (bend == 0 && curvature != 0);
    }

    /** Limits a cubic so that it uses up at most half of the end's slope; the curvature is signed inwards. */
    private static double width(double widest, double slope, double curvature) {
        return Scale.sign(slope) * curvature < 0 ? Math.min(widest, Math.abs(slope / curvature)) : widest;
    }
}
