package dev.batten.app.command.loft;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.job.Job;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.internal.json.Decimals;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.surface.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The cuts of a mesh by planes, as rows or as the polylines of a drawing. */
final class Cuts {
    /** A plane square to an axis. */
    record Plane(int axis, double level) {
        String name() {
            return "xyz".charAt(axis) + "=" + Decimals.shortest(level);
        }
    }

    private final Map<Plane, List<double[][]>> lines = new LinkedHashMap<>();

    Cuts(Job job, Mesh mesh, List<Plane> planes) {
        planes.forEach(plane -> lines.put(plane, mesh.cut(plane.axis(), plane.level())));
        List<String> missed = lines.entrySet().stream()
                .filter(cut -> cut.getValue().isEmpty())
                .map(cut -> cut.getKey().name())
                .toList();
        if (missed.size() == planes.size()) {
            int axis = planes.get(0).axis();
            DoubleSummaryStatistics range = IntStream.range(0, mesh.vertexCount())
                    .mapToDouble(v -> mesh.vertex(v)[axis])
                    .summaryStatistics();
            throw new BadData(
                    "--cut %s misses the body; give %s from %s to %s",
                    missed.get(0),
                    "xyz".charAt(axis),
                    Decimals.rounded(range.getMin(), 6),
                    Decimals.rounded(range.getMax(), 6));
        }
        missed.forEach(name -> job.note("--cut " + name + " misses the body"));
    }

    /** Reads the values of the flag, each like x=1,2.5. */
    static List<Plane> planes(List<String> words) {
        List<Plane> planes = new ArrayList<>();
        for (String word : words) {
            if (!word.matches("[xyzXYZ]=[^=]+")) {
                throw new BadUsage(
                        "--cut is '%s'; give an axis and its values, like x=1,2.5, once for each axis", word);
            }
            int axis = "xyz".indexOf(Character.toLowerCase(word.charAt(0)));
            Arrays.stream(Choices.numbers("--cut", word.substring(2)))
                    .forEach(level -> planes.add(new Plane(axis, level + 0.0)));
        }
        return planes.stream().distinct().toList();
    }

    /** Gives rows of the cut, the number of the curve within it, x, y and z. */
    Content rows(String format) {
        return out -> {
            RowWriter rows = new RowWriter(out, format);
            rows.header(List.of("cut", "curve", "x", "y", "z"));
            for (Map.Entry<Plane, List<double[][]>> cut : lines.entrySet()) {
                for (int k = 0; k < cut.getValue().size(); k++) {
                    for (double[] point : cut.getValue().get(k)) {
                        rows.literal(cut.getKey().name());
                        rows.number(k + 1);
                        for (double coordinate : point) {
                            rows.number(coordinate);
                        }
                        rows.endRow();
                    }
                }
            }
            rows.flush();
        };
    }

    /** Adds each polyline as a curve of degree 1, named after its plane. */
    CadFile addTo(CadFile file) {
        lines.forEach((plane, all) -> all.forEach(points -> {
            double[] knots = new double[points.length + 2];
            Arrays.setAll(knots, k -> Math.max(0, Math.min(k - 1, points.length - 1)));
            file.add(plane.name(), NurbsCurve.of(1, knots, points));
        }));
        return file;
    }
}
