package dev.batten.bench;

import dev.batten.surface.Loft;
import dev.batten.surface.Section;
import dev.batten.surface.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A loft of 200 closed sections of 200 points. */
final class Lofts {
    private static final int SIZE = 200;

    private Lofts() {}

    static List<Section> sections() {
        return IntStream.range(0, SIZE)
                .mapToObj(i -> {
                    double[] angle = IntStream.range(0, SIZE)
                            .mapToDouble(j -> 2 * Math.PI * j / SIZE + 0.01 * i)
                            .toArray();
                    double radius = 1 + 0.3 * Math.sin(i / 15.0);
                    return Section.closed(
                            Arrays.stream(angle)
                                    .map(a -> 1.5 * radius * Math.cos(a))
                                    .toArray(),
                            Arrays.stream(angle).map(a -> radius * Math.sin(a)).toArray(),
                            Arrays.stream(angle).map(a -> i / 20.0).toArray());
                })
                .toList();
    }

    static void print() {
        Markdown.table("A loft of 200 sections of 200 points, one thread", "Work", "ms", "ns a grid point");
        List<Section> sections = sections();
        Markdown.row("The fit", Meter.millis(() -> Surface.through(sections)), Double.NaN);
        Surface surface = Surface.through(sections);
        for (int side : new int[] {500, 1000, 2000}) {
            double time = Meter.millis(() -> surface.grid(side, side));
            Markdown.row("A grid of %s by %s".formatted(side, side), time, 1e6 * time / side / side);
        }
        Loft net = Loft.defaults().withMethod("net");
        Markdown.row("The fit by `net`", Meter.millis(() -> net.fit(sections)), Double.NaN);
        Surface netted = net.fit(sections).surface();
        double time = Meter.millis(() -> netted.grid(1000, 1000));
        Markdown.row("Its grid of 1000 by 1000", time, time);
        Loft auto = Loft.defaults().withMethod("auto");
        Markdown.row("The fit by `auto`, which looks for flaws", Meter.millis(() -> auto.fit(sections)), Double.NaN);
    }
}
