package dev.batten.app.command.basis;

import dev.batten.Splines;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.TensionList;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.job.Task;
import dev.batten.app.output.RowWriter;
import dev.batten.app.places.PlaceFlags;
import dev.batten.app.places.Places;
import dev.batten.app.plot.Figure;
import dev.batten.basis.Basis;
import dev.batten.basis.BasisFunction;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.json.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "basis",
        description = "Evaluate and draw the GB-splines on some knots.",
        footer = "%nExample:%n  batten basis --knots 0,1,2,3,4 --tension 0 --tension 5 --plot basis.png")
public final class BasisCommand extends Task {
    private static final int MOST_KNOTS = 10_000;
    private static final double GREATEST_TENSION = 1e150;

    @Option(
            names = "--knots",
            paramLabel = "X,X,...",
            description = "Rising knots, each up to four times. Repeat the flag to compare. Default: 0,1,2,3,4.")
    List<String> knots = new ArrayList<>();

    @Option(names = "--clamped", description = "Make the end knots fourfold.")
    boolean clamped;

    @Option(names = "--family", paramLabel = "NAME", description = "The family of the pieces. Default: extra-knots.")
    String family = Splines.DEFAULT_FAMILY;

    @Option(
            names = "--tension",
            paramLabel = "P",
            description = "P or LEFT:RIGHT, or a list with one per interval. Repeat the flag to compare. Default: 0.")
    List<String> tensions = new ArrayList<>();

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "The inner knot of a parabolic family, as a share of the interval; or a list. Default: 0.5.")
    @Nullable
    String alpha;

    @Option(
            names = "--order",
            paramLabel = "K",
            split = ",",
            description = "1, 2 or 3, or several such as 1,2,3. Default: 3, the cubic-like one.")
    List<Integer> orders = new ArrayList<>();

    @Option(
            names = "--derivatives",
            paramLabel = "N",
            description = "Add derivatives up to N, which is below the order.")
    int derivatives;

    @Option(names = "--index", paramLabel = "N", description = "Give only the N-th GB-spline, counted from 1.")
    @Nullable
    Integer index;

    @Mixin
    PlaceFlags places = new PlaceFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    PlotFlags plot = new PlotFlags();

    /** One knot vector with one value of --tension. The suffix tells its columns from the others'. */
    private record Variant(Basis basis, int tension, String suffix) {}

    private record Column(String name, BasisFunction function, int derivative) {}

    @Override
    public void run(Job job) {
        knots = knots.isEmpty() ? List.of("0,1,2,3,4") : knots;
        tensions = tensions.isEmpty() ? List.of("0") : tensions;
        orders = orders.isEmpty() ? List.of(3) : orders.stream().distinct().toList();
        checkOrders();
        places.prepare();
        String format = output.prepare(job, RowWriter.FORMATS);
        plot.prepare(job);

        List<Variant> variants = variants(job);
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (Variant variant : variants) {
            double[] all = variant.basis().knots();
            from = Math.min(from, all[0]);
            to = Math.max(to, all[all.length - 1]);
            report(job, variant);
        }
        Places run = places.between(job, from, to);
        List<Column> columns = columns(variants);
        plot.write(job, () -> figure(variants));
        output.write(job, out -> write(out, format, columns, run));
    }

    private void checkOrders() {
        for (int order : orders) {
            if (order < 1 || order > 3) {
                throw new BadUsage("--order has %s; give 1, 2 or 3", order);
            }
            if (derivatives < 0 || derivatives >= order) {
                throw new BadUsage(
                        "--derivatives is %s, but --order %s allows from 0 to %s", derivatives, order, order - 1);
            }
        }
    }

    private List<Variant> variants(Job job) {
        List<Variant> variants = new ArrayList<>();
        try {
            Family chosen = Providers.catalog().families().named(family);
            if (alpha != null && !chosen.traits().contains(Trait.USES_ALPHA)) {
                throw new BadUsage("--family %s has no inner knot; leave out --alpha or take a parabolic one", family);
            }
            for (int k = 0; k < knots.size(); k++) {
                for (int t = 0; t < tensions.size(); t++) {
                    String suffix = suffix("knots", k + 1, knots) + suffix("tension", t + 1, tensions);
                    variants.add(new Variant(basis(job, chosen, knots.get(k), tensions.get(t)), t, suffix));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new BadUsage("%s", String.valueOf(e.getMessage()));
        }
        return variants;
    }

    private Basis basis(Job job, Family chosen, String knotList, String tension) {
        double[] x = knots(knotList);
        int intervals = (int) Arrays.stream(x).distinct().count() - 1;
        Basis basis = clamped ? Basis.clamped(chosen, x) : Basis.of(chosen, x);
        TensionList list = new TensionList(tension);
        if (list.greatest() > GREATEST_TENSION) {
            throw new BadUsage("--tension has %s; give at most 1e150", Decimals.shortest(list.greatest()));
        }
        if (list.greatest() > 0
                && !chosen.traits().contains(Trait.TENSIONABLE)
                && !chosen.traits().contains(Trait.COUPLED)) {
            job.note("--family " + family + " cannot be pulled tight by --tension");
        }
        basis = basis.withTensions(list.left(intervals), list.right(intervals));
        return alpha == null
                ? basis
                : basis.withAlphas(TensionList.spread("--alpha", TensionList.alphas(alpha), intervals));
    }

    private double[] knots(String list) {
        // Adding zero makes -0 and 0 one knot.
        double[] x = Arrays.stream(list.split(",", -1))
                .mapToDouble(word -> Choices.number("--knots", word) + 0.0)
                .toArray();
        if (x.length < (clamped ? 2 : 5) || x.length > MOST_KNOTS) {
            throw new BadUsage("--knots has %s; give from 5 to %s, or from 2 with --clamped", x.length, MOST_KNOTS);
        }
        for (int j = 1; j < x.length; j++) {
            if (x[j] < x[j - 1]) {
                throw new BadUsage(
                        "--knots has %s after %s; sort them", Decimals.shortest(x[j]), Decimals.shortest(x[j - 1]));
            }
            if (j >= 4 && x[j] == x[j - 4]) {
                throw new BadUsage("--knots has %s five times; repeat it four times at most", Decimals.shortest(x[j]));
            }
        }
        return x;
    }

    private void report(Job job, Variant variant) {
        Basis basis = variant.basis();
        job.report((variant.suffix().isEmpty() ? "" : variant.suffix().substring(1) + ": ") + family + " on "
                + basis.knots().length + " knots, tension " + tensions.get(variant.tension()) + "; averaged knots "
                + Arrays.stream(basis.averagedKnots())
                        .mapToObj(Decimals::shortest)
                        .collect(Collectors.joining(", ")));
    }

    private List<Column> columns(List<Variant> variants) {
        List<Column> columns = new ArrayList<>();
        for (int derivative = 0; derivative <= derivatives; derivative++) {
            for (Variant variant : variants) {
                for (int order : orders) {
                    int number = index == null ? 0 : index - 1;
                    for (BasisFunction function : chosen(variant.basis(), order)) {
                        number++;
                        String name = List.of("B", "dB", "d2B").get(derivative) + number;
                        columns.add(new Column(
                                name + suffix("order", order, orders) + variant.suffix(), function, derivative));
                    }
                }
            }
        }
        return columns;
    }

    private List<BasisFunction> chosen(Basis basis, int order) {
        List<BasisFunction> all = basis.functions(order);
        if (index != null && (index < 1 || index > all.size())) {
            throw new BadUsage("--index is %s; give from 1 to %s for order %s", index, all.size(), order);
        }
        return index == null ? all : all.subList(index - 1, index);
    }

    private static String suffix(String word, int number, List<?> choices) {
        return choices.size() == 1 ? "" : "_" + word + number;
    }

    private static void write(OutputStream out, String format, List<Column> columns, Places run) throws IOException {
        RowWriter rows = new RowWriter(out, format);
        List<String> names = new ArrayList<>(List.of("x"));
        columns.forEach(column -> names.add(column.name()));
        rows.header(names);
        for (int i = 0; i < run.count(); i++) {
            double x = run.at().applyAsDouble(i);
            rows.number(x);
            for (Column column : columns) {
                rows.number(Double.isNaN(x) ? x : BasisPlot.at(column.function(), column.derivative(), x) + 0.0);
            }
            rows.endRow();
        }
        rows.flush();
    }

    private Figure figure(List<Variant> variants) {
        BasisPlot picture = new BasisPlot(family, orders, derivatives, this::chosen);
        for (int i = 0; i < variants.size(); i++) {
            Variant variant = variants.get(i);
            String label = i < tensions.size() ? "tension " + tensions.get(i) : "";
            if (tensions.size() > 1) {
                picture.inOneColour(variant.basis(), label, variant.tension());
            } else {
                picture.inManyColours(variant.basis());
            }
        }
        return picture.figure();
    }
}
