package dev.batten.nurbs.model.internal;

import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.model.internal.ModelFile;
import dev.batten.model.internal.Saved;
import dev.batten.nurbs.NurbsSurface;
import java.util.Arrays;

/** The model of the kind "nurbs-surface". */
public record PatchModel(NurbsSurface surface) implements Saved {
    /** The value of the field "kind". */
    public static final String KIND = "nurbs-surface";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void write(JsonOut json) {
        json.number("degreeU", surface.degreeU())
                .number("degreeV", surface.degreeV())
                .numbers("knotsU", surface.knotsU())
                .numbers("knotsV", surface.knotsV())
                .rows(
                        "points",
                        Arrays.stream(surface.controlPoints())
                                .flatMap(Arrays::stream)
                                .flatMapToDouble(Arrays::stream)
                                .toArray(),
                        3)
                .numbers(
                        "weights",
                        Arrays.stream(surface.weights())
                                .flatMapToDouble(Arrays::stream)
                                .toArray());
    }

    /** Reads and checks the model. */
    public static NurbsSurface read(JsonIn json) {
        int rows = count(json, "U");
        int columns = count(json, "V");
        double[] coordinates = json.rows("points", 3);
        double[] all = json.numbers("weights");
        if (coordinates.length / 3 != (long) rows * columns) {
            throw json.fault(
                    "points", "should have " + rows + " times " + columns + " rows, for these knots and degrees");
        }
        if (all.length != coordinates.length / 3) {
            throw json.fault("weights", "should have one for each point");
        }
        double[][][] points = new double[rows][columns][];
        double[][] weights = new double[rows][columns];
        for (int k = 0; k < all.length; k++) {
            points[k / columns][k % columns] = Arrays.copyOfRange(coordinates, 3 * k, 3 * k + 3);
            weights[k / columns][k % columns] = all[k];
        }
        NurbsSurface plain = ModelFile.assembled(
                json,
                "points",
                () -> NurbsSurface.of(
                        (int) json.number("degreeU"),
                        json.numbers("knotsU"),
                        (int) json.number("degreeV"),
                        json.numbers("knotsV"),
                        points));
        return ModelFile.assembled(json, "weights", () -> plain.withWeights(weights));
    }

    /** Counts the control points along U or V. */
    private static int count(JsonIn json, String axis) {
        double degree = json.number("degree" + axis);
        int knots = json.numbers("knots" + axis).length;
        if (degree < 1 || degree != Math.rint(degree) || 2 * (degree + 1) > knots) {
            throw json.fault("degree" + axis, "should be a whole number from 1, and below half the number of knots");
        }
        return knots - (int) degree - 1;
    }
}
