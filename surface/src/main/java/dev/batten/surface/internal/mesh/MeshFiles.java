package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** Streams a compact mesh as Wavefront OBJ or binary STL. */
public final class MeshFiles {
    private static final int HEADER_BYTES = 80;
    private static final int FACET_BYTES = 50;
    private static final int FACETS_PER_WRITE = 1024;

    /** After rounding to floats, only what is exactly flat needs repair. */
    private static final double EXACT = 0x1p-44;

    private MeshFiles() {}

    /** Keeps a name to one word, with nothing that a reader would take for a line break, comment or continuation. */
    private static String word(String name) {
        return name.isEmpty() ? "surface" : name.replaceAll("[\\p{C}\\p{Z}#\\\\]", "_");
    }

    /** Writes OBJ, with the name as that of the object. */
    public static void writeObj(Facets mesh, String name, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("o " + word(name) + "\n");
        write(out, "v ", mesh.vertices);
        write(out, "vn ", mesh.normals);
        for (int t = 0; t < mesh.count(); t++) {
            out.write('f');
            for (int k = 0; k < 3; k++) {
                out.write(" " + (mesh.vertex(t, k) + 1) + "//" + (mesh.shade(t, k) + 1));
            }
            out.write('\n');
        }
        out.flush();
    }

    private static void write(Writer out, String keyword, Facets.Triples list) throws IOException {
        for (int i = 0; i < list.size(); i++) {
            Vec v = list.get(i);
            out.write(keyword + (v.x() + 0.0) + " " + (v.y() + 0.0) + " " + (v.z() + 0.0) + "\n");
        }
    }

    /** Writes STL, with the name in its header. Any refusal comes before the first byte. */
    public static void writeStl(Facets exact, boolean closed, String name, OutputStream out) throws IOException {
        Facets mesh = rounded(exact, closed);
        ByteBuffer buffer = ByteBuffer.allocate(FACETS_PER_WRITE * FACET_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        // A header that began with "solid" would pass for the text form.
        StandardCharsets.UTF_8
                .newEncoder()
                .encode(CharBuffer.wrap("Batten: " + word(name)), buffer.limit(HEADER_BYTES - 1), true);
        buffer.clear().position(HEADER_BYTES).putInt(mesh.count());
        for (int t = 0; t < mesh.count(); t++) {
            if (buffer.remaining() < FACET_BYTES) {
                out.write(buffer.array(), 0, buffer.position());
                buffer.clear();
            }
            Vec a = mesh.corner(t, 0);
            Vec b = mesh.corner(t, 1);
            Vec c = mesh.corner(t, 2);
            // Readers check the normal against edges that they subtract as floats.
            Vec normal = floats(b.minus(a)).cross(floats(c.minus(a))).unit();
            for (Vec vector : new Vec[] {normal, a, b, c}) {
                for (double value : vector.toArray(3)) {
                    buffer.putFloat((float) value + 0f);
                }
            }
            buffer.putShort((short) 0);
        }
        out.write(buffer.array(), 0, buffer.position());
        out.flush();
    }

    private static Vec floats(Vec vector) {
        return new Vec((float) vector.x(), (float) vector.y(), (float) vector.z());
    }

    /** Rounds the vertices to floats, and removes the facets that this flattens. */
    private static Facets rounded(Facets exact, boolean closed) {
        Facets mesh = new Facets();
        for (int v = 0; v < exact.vertexCount(); v++) {
            Vec position = floats(exact.position(v));
            if (!(position.norm() <= Float.MAX_VALUE / 2)) {
                throw Message.of("format-limit", "the mesh is too large for STL's floats")
                        .remedy("scale it or write OBJ")
                        .refusal();
            }
            mesh.vertices.add(position);
        }
        for (int t = 0; t < exact.count(); t++) {
            mesh.add(exact.vertex(t, 0), exact.vertex(t, 1), exact.vertex(t, 2));
        }
        Slivers slivers = new Slivers(mesh, EXACT);
        if (slivers.isClean()) {
            return mesh;
        }
        slivers.remove();
        Facets repaired = mesh.compact(false);
        if (repaired.count() < exact.count() / 2 || !slivers.isClean() || (closed && !repaired.isClosed())) {
            throw Message.of("format-limit", "STL's floats cannot tell the vertices of this mesh apart")
                    .remedy("move the body nearer the origin, use a coarser grid or write OBJ")
                    .refusal();
        }
        return repaired;
    }
}
