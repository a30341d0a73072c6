package dev.batten.app.command.loft;

import java.util.List;

/**
 * A direction from which a body is seen, with z up and no perspective.
 *
 * @param name the heading of its panel
 * @param azimuth the eye's angle about z in degrees, from the x axis towards y
 * @param elevation its angle above the horizontal
 * @param across the axis that runs to the right, or -1 if the view is oblique
 * @param up the axis that runs up, or -1
 */
record View(String name, double azimuth, double elevation, int across, int up) {
    /** The views that have names. */
    static final List<View> NAMED = List.of(
            new View("side", -90, 0, 0, 2),
            new View("front", 0, 0, 1, 2),
            new View("top", -90, 90, 0, 1),
            new View("oblique", -55, 22, -1, -1));

    /** Gives the distances of a point to the right, upwards and towards the eye. */
    double[] project(double[] p) {
        double a = Math.toRadians(azimuth);
        double e = Math.toRadians(elevation);
        double level = p[0] * Math.cos(a) + p[1] * Math.sin(a);
        return new double[] {
            p[1] * Math.cos(a) - p[0] * Math.sin(a),
            p[2] * Math.cos(e) - level * Math.sin(e),
            p[2] * Math.sin(e) + level * Math.cos(e)
        };
    }
}
