package dev.batten.app.command.nurbs;

import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.app.places.Places;
import dev.batten.nurbs.NurbsSurface;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** An even grid on a NURBS surface as rows of u, v, x, y and z, with v running fastest. */
public record PatchRows(NurbsSurface surface, int uCount, int vCount, String format) implements Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
        Places u = across(surface.knotsU(), uCount);
        Places v = across(surface.knotsV(), vCount);
        RowWriter rows = new RowWriter(out, format);
        rows.header(List.of("u", "v", "x", "y", "z"));
        for (int i = 0; i < uCount; i++) {
            for (int j = 0; j < vCount; j++) {
                double atU = u.at().applyAsDouble(i);
                double atV = v.at().applyAsDouble(j);
                rows.number(atU);
                rows.number(atV);
                for (double coordinate : surface.point(atU, atV)) {
                    rows.number(coordinate);
                }
                rows.endRow();
            }
        }
        rows.flush();
    }

    private static Places across(double[] knots, int count) {
        return Places.evenly(knots[0], knots[knots.length - 1], count);
    }
}
