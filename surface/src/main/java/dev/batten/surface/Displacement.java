package dev.batten.surface;

import dev.batten.internal.numeric.Vec;
import java.util.Arrays;

/** The part of a body below the water. Immutable. */
public final class Displacement {
    private final double volume;
    private final Vec centre;
    private final double waterplaneArea;
    private final double wettedArea;

    Displacement(double volume, Vec centre, double waterplaneArea, double wettedArea) {
        this.volume = volume;
        this.centre = centre;
        this.waterplaneArea = waterplaneArea;
        this.wettedArea = wettedArea;
    }

    /** {@return its volume} */
    public double volume() {
        return volume;
    }

    /** {@return the x, y and z of the centre of buoyancy, which is its centroid} */
    public double[] centre() {
        return centre.toArray(3);
    }

    /** {@return the area that the water's surface cuts from the body} */
    public double waterplaneArea() {
        return waterplaneArea;
    }

    /** {@return the area of the body's surface under water, with that of any caps} */
    public double wettedArea() {
        return wettedArea;
    }

    @Override
    public String toString() {
        return "volume %s about %s, waterplane area %s, wetted area %s"
                .formatted(volume, Arrays.toString(centre()), waterplaneArea, wettedArea);
    }
}
