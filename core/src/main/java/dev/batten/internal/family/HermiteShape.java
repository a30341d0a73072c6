package dev.batten.internal.family;

/** The polynomials g with g(0) = g(1) = g'(1) = 0 and g'(0) = 1, on which {@link Alternating} families are built. */
public enum HermiteShape {
    /** g = t s^2. */
    CUBIC {
        @Override
        public double at(int derivative, double t, double s, double knot) {
            return switch (derivative) {
                case 0 -> t * s * s;
                case 1 -> s * (s - 2 * t);
                default -> 2 * t - 4 * s;
            };
        }
    },

    /** Two parabolas that meet at the knot c: g = t - (1 + c) t^2 / (2 c), then c s^2 / (2 (1 - c)). */
    PARABOLIC {
        @Override
        public double at(int derivative, double t, double s, double knot) {
            boolean left = t < knot;
            double second = left ? -(1 + knot) / knot : knot / (1 - knot);
            return switch (derivative) {
                case 0 -> left ? t * (1 + second * t / 2) : second * s * s / 2;
                case 1 -> left ? 1 + second * t : -second * s;
                default -> second;
            };
        }
    };

    /** Gives g or a derivative. The cubic ignores the knot. */
    public abstract double at(int derivative, double t, double s, double knot);
}
