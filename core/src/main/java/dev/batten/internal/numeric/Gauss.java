package dev.batten.internal.numeric;

import java.util.function.DoubleUnaryOperator;

/** The 12-point Gauss-Legendre rule, exact up to degree 23. */
public final class Gauss {
    private static final double[] NODES = {
        0.1252334085114689, 0.3678314989981802, 0.5873179542866175,
        0.7699026741943047, 0.9041172563704749, 0.9815606342467192
    };
    private static final double[] WEIGHTS = {
        0.24914704581340277, 0.2334925365383548, 0.20316742672306592,
        0.16007832854334622, 0.10693932599531843, 0.04717533638651183
    };

    private Gauss() {}

    /** Integrates f over one panel; an empty or reversed panel gives 0. */
    public static double integrate(double from, double to, DoubleUnaryOperator f) {
        if (from >= to) {
            return 0;
        }
        double half = (to - from) / 2;
        double sum = 0;
        for (int k = 0; k < NODES.length; k++) {
            sum += WEIGHTS[k]
                    * (f.applyAsDouble(from + half * (1 - NODES[k])) + f.applyAsDouble(from + half * (1 + NODES[k])));
        }
        return half * sum;
    }
}
