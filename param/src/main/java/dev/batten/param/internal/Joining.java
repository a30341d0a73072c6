package dev.batten.param.internal;

import static dev.batten.spline.internal.SplineAccess.splineOf;
import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.TableImage;
import dev.batten.spline.Spline;
import java.util.List;

/** Puts the splines of a curve's sections together. Pieces are kept in their interval's coordinate, so bit for bit. */
public final class Joining {
    // The numbers for each piece in a table image.
    private static final int BEND = 6;

    private Joining() {}

    /** Joins one spline for each section, all of one family, each ending at the value with which the next starts. */
    public static Spline join(double[] knots, List<SmoothRun> sections, List<Spline> parts) {
        int n = knots.length - 1;
        List<TableImage> images =
                parts.stream().map(part -> TableImage.of(tableOf(part))).toList();
        int[] owners = new int[n];
        int[] locals = new int[n];
        int[] counts = new int[n];
        int total = 0;
        for (int s = 0; s < sections.size(); s++) {
            for (int k = 0; k < sections.get(s).count(); k++) {
                int i = sections.get(s).interval(k);
                owners[i] = s;
                locals[i] = k;
                counts[i] = images.get(s).counts()[k];
                total += counts[i];
            }
        }
        double[] pieces = new double[TableImage.PIECE * total];
        double[] bends = new double[parts.stream().allMatch(Spline::isPolynomial) ? 0 : BEND * total];
        int[] exponents = new int[images.stream().allMatch(image -> image.exponents().length == 0) ? 0 : n];
        double[] tensions = new double[2 * n];
        int next = 0;
        for (int i = 0; i < n; i++) {
            TableImage image = images.get(owners[i]);
            PieceTable table = tableOf(parts.get(owners[i]));
            int first = table.firstPiece(locals[i]);
            System.arraycopy(
                    image.pieces(),
                    TableImage.PIECE * first,
                    pieces,
                    TableImage.PIECE * next,
                    TableImage.PIECE * counts[i]);
            if (image.bends().length > 0) {
                System.arraycopy(image.bends(), BEND * first, bends, BEND * next, BEND * counts[i]);
            }
            if (image.exponents().length > 0) {
                exponents[i] = image.exponents()[locals[i]];
            }
            tensions[2 * i] = table.tension(locals[i], 0);
            tensions[2 * i + 1] = table.tension(locals[i], 1);
            next += counts[i];
        }
        double last = tableOf(parts.get(owners[n - 1])).knotValue(locals[n - 1] + 1);
        Limits limits = images.stream()
                .map(TableImage::limits)
                .reduce((a, b) -> a.equals(b) ? a : Limits.NONE)
                .orElseThrow();
        return splineOf(new TableImage(knots, counts, pieces, last, bends, exponents, tensions, limits)
                .restore(parts.get(0).family()));
    }
}
