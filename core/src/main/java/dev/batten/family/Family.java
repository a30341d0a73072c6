package dev.batten.family;

import dev.batten.plugin.Plugin;
import java.util.Set;

/**
 * A defining function phi with a tension, after Kvasov, "Local bases for generalized cubic splines".
 *
 * <p>On an interval of width h, with t running from 0 to 1 and s = 1 - t, a spline is a straight line plus
 * h^2 (M0 phi + M1 psi), where M0 and M1 are its second derivatives at the ends. The function psi is the mirror
 * image of phi: psi(t, s, p, q, alpha) = phi(s, t, q, p, 1 - alpha). A family must have
 *
 * <pre>  phi = phi' = phi'' = 0 at t = 1,    phi'' = 1 at t = 0.</pre>
 *
 * <p>Callers pass both t and s, each to full precision, since high tension confines phi to a layer too thin for
 * 1 - t to resolve. They validate the arguments too: tensions are finite and not negative, 0 &lt; alpha &lt; 1.
 *
 * <p>Only {@link #name}, {@link #traits} and {@link #phi(int, double, double, double)} must be written.
 * Implementations are stateless and thread-safe.
 */
public interface Family extends Plugin {
    /** The alpha used where none is given: the middle of the interval. */
    double DEFAULT_ALPHA = 0.5;

    /**
     * Declares what the family can do.
     *
     * @return the traits, always the same
     */
    Set<Trait> traits();

    /**
     * Evaluates phi or a derivative in t, with equal tensions at both ends and the default alpha.
     *
     * @param derivative 0, 1 or 2
     * @param t the place in the interval, from 0 to 1
     * @param s 1 - t
     * @param p the tension
     * @return phi, phi' or phi''
     */
    double phi(int derivative, double t, double s, double p);

    /**
     * Evaluates phi or a derivative in t. Families that are {@link Trait#COUPLED} or {@link Trait#USES_ALPHA}
     * override this; for the others q and alpha do not matter.
     *
     * @param derivative 0, 1 or 2
     * @param t the place in the interval, from 0 to 1
     * @param s 1 - t
     * @param p the tension at t = 0
     * @param q the tension at t = 1
     * @param alpha the place of the inner knot
     * @return phi, phi' or phi''
     */
    default double phi(int derivative, double t, double s, double p, double q, double alpha) {
        return phi(derivative, t, s, p);
    }

    /**
     * Evaluates phi at many places, for sorted batches. A family overrides this only to be faster, by working out its
     * constants once, and must give the same bits as single calls.
     *
     * @param t the places
     * @param s 1 - t for each
     * @param count how many entries to use, from the first
     * @param p the tension at t = 0
     * @param q the tension at t = 1
     * @param alpha the place of the inner knot
     * @param out receives phi
     */
    default void values(double[] t, double[] s, int count, double p, double q, double alpha, double[] out) {
        for (int j = 0; j < count; j++) {
            out[j] = phi(0, t[j], s[j], p, q, alpha);
        }
    }

    /**
     * Lists the places where the formula of phi changes.
     *
     * @param p the tension at t = 0
     * @param q the tension at t = 1
     * @param alpha the place of the inner knot
     * @return rising values of t strictly between 0 and 1; none unless overridden
     */
    default double[] breaks(double p, double q, double alpha) {
        return new double[0];
    }

    /**
     * Integrates phi from t to 1. The default is a quadrature that resolves thin layers at both ends.
     *
     * @param t the lower limit
     * @param s 1 - t
     * @param p the tension at t = 0
     * @param q the tension at t = 1
     * @param alpha the place of the inner knot
     * @return the integral
     */
    default double tail(double t, double s, double p, double q, double alpha) {
        return TailQuadrature.integrate(this, t, s, p, q, alpha);
    }

    /**
     * Gives the mass of phi'', which is -phi'(0): 1/2 for the cubic.
     *
     * @param p the tension at t = 0
     * @param q the tension at t = 1
     * @param alpha the place of the inner knot
     * @return the mass
     */
    default double mass(double p, double q, double alpha) {
        return -phi(1, 0, 1, p, q, alpha);
    }

    /**
     * Gives the first moment of phi'', which is phi(0): 1/6 for the cubic.
     *
     * @param p the tension at t = 0
     * @param q the tension at t = 1
     * @param alpha the place of the inner knot
     * @return the moment
     */
    default double moment(double p, double q, double alpha) {
        return phi(0, 0, 1, p, q, alpha);
    }

    /**
     * Inverts {@link #mass}, for a {@link Trait#TENSIONABLE} family. The default is a bracketing search.
     *
     * @param mass the greatest mass allowed, positive
     * @param alpha the place of the inner knot
     * @return the least tension that meets it, 0 if none is needed
     */
    default double tensionForMass(double mass, double alpha) {
        return TensionSearch.least(this, "mass", p -> mass(p, p, alpha), mass);
    }

    /**
     * Inverts {@link #moment}, for a {@link Trait#TENSIONABLE} family. The default is a bracketing search.
     *
     * @param moment the greatest moment allowed, positive
     * @param alpha the place of the inner knot
     * @return the least tension that meets it, 0 if none is needed
     */
    default double tensionForMoment(double moment, double alpha) {
        return TensionSearch.least(this, "moment", p -> moment(p, p, alpha), moment);
    }

    /**
     * Inverts the centre of phi'', moment / mass, for a {@link Trait#TENSIONABLE} family. The centre is 1/3 for
     * the cubic. The default is a bracketing search.
     *
     * @param centre the greatest centre allowed, positive
     * @param alpha the place of the inner knot
     * @return the least tension that meets it, 0 if none is needed
     */
    default double tensionForCentre(double centre, double alpha) {
        return TensionSearch.least(this, "centre", p -> moment(p, p, alpha) / mass(p, p, alpha), centre);
    }
}
