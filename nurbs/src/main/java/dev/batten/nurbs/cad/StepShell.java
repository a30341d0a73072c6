package dev.batten.nurbs.cad;

import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.internal.solid.Face;
import dev.batten.nurbs.internal.solid.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the topology of one closed shell. Each vertex and each edge is written once, and then shared. */
final class StepShell {
    private final StepWriter out;
    private final Map<Vec, String> vertices = new HashMap<>();

    /** By the control points, in the direction of the first face that has the edge. */
    private final Map<List<Vec>, String> edges = new HashMap<>();

    StepShell(StepWriter out) {
        this.out = out;
    }

    /** Gives the reference of the solid. The name is quoted already. */
    String write(String name, List<Face> shell) throws IOException {
        List<String> faces = new ArrayList<>();
        for (Face face : shell) {
            List<String> sides = new ArrayList<>();
            for (Side side : face.sides()) {
                sides.add(side(side));
            }
            String loop = out.add("EDGE_LOOP(''," + StepWriter.list(sides.stream()) + ")");
            String bound = out.add("FACE_OUTER_BOUND(''," + loop + ",.T.)");
            String geometry =
                    face instanceof Face.Curved curved ? out.surface("''", curved.surface()) : plane((Face.Flat) face);
            faces.add(out.add("ADVANCED_FACE('',(%s),%s,.T.)".formatted(bound, geometry)));
        }
        String closed = out.add("CLOSED_SHELL(''," + StepWriter.list(faces.stream()) + ")");
        return out.add("MANIFOLD_SOLID_BREP(" + name + "," + closed + ")");
    }

    private String side(Side side) throws IOException {
        String known = edges.get(side.reversed().points());
        if (known != null) {
            return out.add("ORIENTED_EDGE('',*,*," + known + ",.F.)");
        }
        String edge = out.add("EDGE_CURVE('',%s,%s,%s,.T.)"
                .formatted(vertex(side.start()), vertex(side.end()), out.curve("''", side.curve())));
        edges.put(side.points(), edge);
        return out.add("ORIENTED_EDGE('',*,*," + edge + ",.T.)");
    }

    private String vertex(Vec point) throws IOException {
        String vertex = vertices.get(point);
        if (vertex == null) {
            vertex = out.add("VERTEX_POINT(''," + out.point(point.toArray(3)) + ")");
            vertices.put(point, vertex);
        }
        return vertex;
    }

    private String plane(Face.Flat face) throws IOException {
        Vec across = Arrays.stream(Vec.axes())
                .map(face.normal()::cross)
                .max(Comparator.comparingDouble(Vec::norm))
                .orElseThrow();
        String origin = out.point(face.sides().get(0).start().toArray(3));
        String place = out.add("AXIS2_PLACEMENT_3D('',%s,%s,%s)"
                .formatted(origin, direction(face.normal()), direction(across.unit())));
        return out.add("PLANE(''," + place + ")");
    }

    private String direction(Vec way) throws IOException {
        return out.add("DIRECTION(''," + StepWriter.reals(way.plus(Vec.ZERO).toArray(3)) + ")");
    }
}
