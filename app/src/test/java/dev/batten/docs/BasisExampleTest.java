package dev.batten.docs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.basis.Basis;
import dev.batten.basis.BasisFunction;
import dev.batten.basis.Series;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Keeps docs/basis.md and docs/families.md true. */
class BasisExampleTest {
    @Test
    void theExampleRuns() {
        Family family = Catalog.installed().families().named("extra-knots");
        Basis basis = Basis.clamped(family, 0, 1, 2, 4).withTensions(new double[] {0, 1, 0}, new double[] {1, 0, 0});

        BasisFunction bump = basis.functions(3).get(2);
        double height = bump.value(1); // 0.8125

        Series series = basis.series(0, 0, 1, 3, 4, 4);
        Spline spline = series.toSpline();
        double[] again = basis.fromSpline(spline).coefficients(); // 0, 0, 1, 3, 4, 4

        Series near = basis.approximateThreePoint(Math::sin, Math::cos);

        double[] sites = {0, 0.4, 1, 1.8, 3, 4};
        Series through = basis.interpolate(Samples.of(sites, new double[] {1, 2, 2, 3, 5, 4}));

        // At x = 1 both sides have tension 1, so u = 1/2, o = 0, and the neighbours are (1/24) / (u g).
        // The averaged knots on either side are 1/3 and 7/3.
        assertEquals(1 - (1.0 / 12) / (2.0 / 3) - (1.0 / 12) / (4.0 / 3), height, 1e-15);
        assertArrayEquals(new double[] {0, 0, 1, 3, 4, 4}, again, 1e-14);
        assertEquals(Math.sin(4), near.value(4), 1e-15);
        assertEquals(3, through.value(1.8), 1e-14);
    }

    @Test
    void thePageShowsThatExample() throws IOException {
        String example = read("docs/basis.md").split("```")[1].substring("java".length());
        String source = read("app/src/test/java/dev/batten/docs/BasisExampleTest.java");
        assertTrue(source.replaceAll("\\s", "").contains(example.replaceAll("\\s", "")));
    }

    @Test
    void theTablesListEveryFamilyWithItsTraits() throws IOException {
        String page = read("docs/families.md");
        assertEquals(18, Catalog.installed().families().all().size());
        for (Family family : Catalog.installed().families().all()) {
            String row = page.lines()
                    .filter(line -> line.startsWith("| `" + family.name() + "` |"))
                    .findFirst()
                    .orElseThrow();
            for (Trait trait : new Trait[] {Trait.C2, Trait.TENSIONABLE, Trait.POLYNOMIAL, Trait.USES_ALPHA}) {
                assertEquals(family.traits().contains(trait), row.contains(trait.name()), row);
            }
        }
    }

    private static String read(String path) throws IOException {
        return Files.readString(Path.of(System.getProperty("batten.root"), path));
    }
}
