package dev.batten.basis.rational;

import dev.batten.internal.family.Damping;

/** The dampings w = 1/W of the rational families. */
enum Denominator implements Damping {
    /** W = 1 + p t. */
    LINEAR {
        @Override
        public double value(double t, double s, double p) {
            return 1 / (1 + p * t);
        }

        @Override
        public double first(double w, double t, double s, double p) {
            return -p * w * w;
        }

        @Override
        public double second(double w, double t, double s, double p) {
            return 2 * (p * w) * (p * w) * w;
        }
    },

    /** W = 1 + p t s. */
    QUADRATIC {
        @Override
        public double value(double t, double s, double p) {
            return 1 / (1 + p * t * s);
        }

        @Override
        public double first(double w, double t, double s, double p) {
            return p * w * w * (t - s);
        }

        @Override
        public double second(double w, double t, double s, double p) {
            double z = p * w * (t - s);
            return 2 * w * (z * z + p * w);
        }
    }
}
