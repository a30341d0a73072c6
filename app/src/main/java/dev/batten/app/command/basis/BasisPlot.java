package dev.batten.app.command.basis;

import dev.batten.app.plot.Figure;
import dev.batten.app.plot.Panel;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.plot.Style;
import dev.batten.basis.Basis;
import dev.batten.basis.BasisFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** The picture of GB-splines: a column for each order, a row for each derivative, and the knots on the axis. */
final class BasisPlot {
    private final Figure figure;
    private final List<Integer> orders;
    private final List<Panel> panels = new ArrayList<>();
    private final BiFunction<Basis, Integer, List<BasisFunction>> choice;
    private int coloursUsed;

    /** Starts the picture. The choice gives the GB-splines to draw, for a basis and an order. */
    BasisPlot(
            String title,
            List<Integer> orders,
            int derivatives,
            BiFunction<Basis, Integer, List<BasisFunction>> choice) {
        this.choice = choice;
        this.orders = orders;
        figure = new Figure(title, 900, 340 + 190 * derivatives)
                .columns(orders.size())
                .shareX();
        for (String name : List.of("B", "B'", "B''").subList(0, derivatives + 1)) {
            for (int order : orders) {
                Panel panel = figure.panel().labels("x", name);
                panels.add(orders.size() > 1 && name.equals("B") ? panel.title("order " + order) : panel);
            }
        }
    }

    /** Gives a GB-spline's value, or its first or second derivative. */
    static double at(BasisFunction function, int derivative, double x) {
        return derivative == 0
                ? function.value(x)
                : derivative == 1 ? function.derivative(x) : function.secondDerivative(x);
    }

    /** Draws a basis among others, with one entry in the legend. */
    void inOneColour(Basis basis, String label, int colour) {
        draw(basis, label, number -> Style.series(colour));
    }

    /** Draws each GB-spline in its own colour. */
    void inManyColours(Basis basis) {
        int first = coloursUsed;
        draw(basis, "", number -> Style.series(first + number));
        coloursUsed += basis.size();
    }

    /** Gives the picture. */
    Figure figure() {
        return figure;
    }

    private void draw(Basis basis, String label, IntFunction<Style> style) {
        double[] knots = Arrays.stream(basis.knots()).distinct().toArray();
        double[] places = SplinePlot.places(knots);
        for (int i = 0; i < panels.size(); i++) {
            int derivative = i / orders.size();
            List<BasisFunction> functions = choice.apply(basis, orders.get(i % orders.size()));
            for (int k = 0; k < functions.size(); k++) {
                BasisFunction function = functions.get(k);
                double[] x = Arrays.copyOfRange(
                        places,
                        Arrays.binarySearch(places, function.support().from()),
                        Arrays.binarySearch(places, function.support().to()) + 1);
                double[] y =
                        Arrays.stream(x).map(at -> at(function, derivative, at)).toArray();
                panels.get(i).line(i == 0 && k == 0 ? label : "", style.apply(k), x, y);
            }
            panels.get(i).markers("", Style.DATA.sized(2.3), knots, new double[knots.length]);
        }
    }
}
