package dev.batten.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import dev.batten.app.command.nurbs.NurbsCommandTest;
import dev.batten.app.table.text.Input;
import dev.batten.nurbs.NurbsCurve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Leaves the commands' DXF and STEP files in target/cad, with the points of their CSV or JSON, for other readers. */
class CadSamplesTest {
    @ParameterizedTest
    @CsvSource({
        "arch, curve curves/arch.csv --closed, --unit m, 'metre, exact'",
        "aerofoil, curve curves/naca2412.dat --closed, --unit in, 'inch, exact'",
        "helix, curve curves/helix.csv, --unit mm, exact",
        "boxed, curve curves/face.csv --method hermite, --unit cm, exact",
        "hyperbolic, curve curves/cam.csv --closed --family hyperbolic, --cad-tolerance 1e-9, (tolerance 1e-9)",
        "weighted, nurbs interpolate nurbs/weighted.csv, --unit ft, foot",
        "loop, nurbs interpolate nurbs/weighted.csv --closed, --unit mm, millimetre",
        "reduced, nurbs reduce nurbs/quartic.json --tolerance 1e-6, --unit mm, certified"
    })
    void aCadFileHoldsTheCommandsCurve(String name, String command, String flags, String report) throws IOException {
        Path folder = Files.createDirectories(Run.ROOT.resolve("app/target/cad"));
        for (String extension : List.of(".dxf", ".step")) {
            run(command + " " + flags, "--output", folder.resolve(name + extension))
                    .reports(report)
                    .rows();
        }
        assertTrue(Files.readString(folder.resolve(name + ".step")).contains("B_SPLINE_CURVE_WITH_KNOTS"));
        NurbsCurve read =
                NurbsCommandTest.curves(Input.of(folder.resolve(name + ".dxf"))).get(0);
        Run plain = run(command);
        NurbsCurve json =
                command.startsWith("nurbs") ? NurbsCommandTest.curves(plain).get(0) : null;
        StringBuilder table = new StringBuilder("kind,index,u,v,x,y,z\n");
        for (int i = 0; i <= 100; i++) {
            double u = i / 100.0;
            double[] point = json != null
                    ? json.point(u)
                    : Arrays.stream(plain.rows().get(i).split(","))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
            assertArrayEquals(point, read.point(u), 1e-9);
            double[] xyz = Arrays.copyOf(point, 3);
            table.append("curve,0,%s,0,%s,%s,%s\n".formatted(u, xyz[0], xyz[1], xyz[2]));
        }
        Files.writeString(folder.resolve(name + ".points.csv"), table);
    }

    private static Run run(String command, Object... more) {
        List<Object> args = new ArrayList<>();
        for (String word : command.split(" ", -1)) {
            args.add(word.contains("/") ? Run.example(word) : word);
        }
        args.addAll(List.of(more));
        return Run.of(args.toArray());
    }
}
