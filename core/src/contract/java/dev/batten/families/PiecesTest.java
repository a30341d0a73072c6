package dev.batten.families;

import static dev.batten.families.Reference.assertNear;
import static dev.batten.families.Reference.doubles;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.spline.Spline;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Every family through the piece table, which turns the polynomial ones into plain cubics. */
class PiecesTest {
    private static final double[] TENSIONS = {0, 1e-17, 1e-8, 0.7, 7, 1e6, 1e12};
    private static final double[][] CURVATURES = {{1, 0}, {0, 1}, {1, 1}, {1, -2}};

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void piecesMatchTheReferenceInterpolants(String name) {
        Family family = Reference.family(name);
        JsonNode data = Reference.VALUES.get("data");
        double[] x = doubles(data.get("knots"));
        double[] f = doubles(data.get("f"));
        List<JsonNode> entries = Reference.entries(Reference.VALUES.get("interpolants"), name);
        assertFalse(entries.isEmpty());
        for (JsonNode entry : entries) {
            double[] m = doubles(entry.get("moments"));
            PieceWriter writer = new PieceWriter(family, x, f, Limits.NONE);
            for (int i = 0; i + 1 < x.length; i++) {
                double h = x[i + 1] - x[i];
                Bend bend =
                        new Bend(doubles(data.get("p"))[i], doubles(data.get("q"))[i], doubles(data.get("alpha"))[i]);
                writer.generalized((f[i + 1] - f[i]) / h, h * m[i], h * m[i + 1], bend);
                writer.closeInterval(0);
            }
            Spline spline = Spline.wrap(writer.finish());
            assertEquals(family.traits().contains(Trait.POLYNOMIAL), spline.isPolynomial());
            for (int i = 0; i < x.length; i++) {
                assertNear(doubles(entry.get("slopes"))[i], spline.derivative(x[i]), 1e-12, "slope " + i);
                assertNear(m[i], spline.secondDerivative(x[i]), 1e-12, "moment " + i);
            }
            double[] places = doubles(data.get("x"));
            for (int k = 0; k < places.length; k++) {
                for (int order = 0; order < 3; order++) {
                    assertNear(
                            doubles(entry.get("rows").get(k))[order], at(spline, order, places[k]), 1e-12, "row " + k);
                }
            }
            assertNear(entry.get("integral").asDouble(), spline.integral(x[0], x[x.length - 1]), 1e-12, "integral");
        }
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void piecesFollowPhiIntoThinLayers(String name) {
        for (double p : TENSIONS) {
            for (double q : TENSIONS) {
                for (double[] m : CURVATURES) {
                    compare(Reference.family(name), new Bend(p, q, 0.3), m[0], m[1]);
                }
            }
        }
    }

    /** Each half of the piece is looked at on an interval that has its layer at x = 0, where doubles resolve it. */
    private static void compare(Family family, Bend bend, double m0, double m1) {
        Spline left = piece(family, bend, m0, m1, 0);
        Spline right = piece(family, bend, m0, m1, -1);
        for (int order = 0; order < 3; order++) {
            double size = 0;
            double worst = 0;
            for (double z = 0.49; z > 1e-14; z /= 1.9) {
                double one = formula(family, bend, m0, m1, order, z, 1 - z);
                double other = formula(family, bend, m0, m1, order, 1 - z, z);
                size = Math.max(size, Math.max(Math.abs(one), Math.abs(other)));
                worst = Math.max(worst, Math.abs(one - at(left, order, z)));
                worst = Math.max(worst, Math.abs(other - at(right, order, -z)));
            }
            assertEquals(0, worst / size, 1e-12, "derivative %s, %s, curvatures %s, %s".formatted(order, bend, m0, m1));
        }
    }

    private static double formula(Family family, Bend bend, double m0, double m1, int order, double t, double s) {
        double phi = family.phi(order, t, s, bend.p(), bend.q(), bend.alpha());
        double psi = family.phi(order, s, t, bend.q(), bend.p(), 1 - bend.alpha());
        double a = bend.leftMoment(family);
        double b = bend.rightMoment(family);
        return switch (order) {
            case 0 -> m0 * (phi - a * s) + m1 * (psi - b * t);
            case 1 -> m0 * (phi + a) - m1 * (psi + b);
            default -> m0 * phi + m1 * psi;
        };
    }

    private static Spline piece(Family family, Bend bend, double m0, double m1, double start) {
        PieceWriter writer = new PieceWriter(family, new double[] {start, start + 1}, new double[2], Limits.NONE);
        writer.generalized(0, m0, m1, bend);
        writer.closeInterval(0);
        return Spline.wrap(writer.finish());
    }

    static double at(Spline spline, int order, double x) {
        return order == 0 ? spline.value(x) : order == 1 ? spline.derivative(x) : spline.secondDerivative(x);
    }
}
