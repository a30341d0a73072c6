package dev.batten.app.command.loft;

import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.spline.Span;
import dev.batten.surface.Grid;
import dev.batten.surface.Surface;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongConsumer;

/** An even grid as rows of w, u, x, y and z, with u running fastest. It is made and written a band at a time. */
record GridRows(Surface surface, int wCount, int uCount, String format, LongConsumer progress) implements Content {
    private static final int POINTS_IN_BAND = 1 << 20;

    @Override
    public void writeTo(OutputStream out) throws IOException {
        double[] w = even(surface.wDomain(), wCount);
        double[] u = even(surface.uDomain(), uCount);
        RowWriter rows = new RowWriter(out, format);
        rows.header(List.of("w", "u", "x", "y", "z"));
        int band = Math.max(1, POINTS_IN_BAND / uCount);
        for (int from = 0; from < wCount; from += band) {
            double[] some = Arrays.copyOfRange(w, from, Math.min(wCount, from + band));
            Grid grid = surface.grid(some, u, ForkJoinPool.commonPool());
            for (int i = 0; i < some.length; i++) {
                for (int j = 0; j < uCount; j++) {
                    rows.number(some[i]);
                    rows.number(u[j]);
                    for (int axis = 0; axis < 3; axis++) {
                        rows.number(grid.coordinate(i, j, axis));
                    }
                    rows.endRow();
                }
                progress.accept(1);
            }
        }
        rows.flush();
    }

    static double[] even(Span span, int count) {
        double[] places = new double[count];
        Arrays.setAll(places, i -> Math.min(span.to(), span.from() + (span.to() - span.from()) * i / (count - 1)));
        places[count - 1] = span.to();
        return places;
    }
}
