package dev.batten.app.plot;

import dev.batten.app.plot.Mark.Kind;
import dev.batten.app.table.cell.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pair of axes and what is drawn on them, in the order given. The axes fit the marks. Marks with a label appear
 * in a legend above the panel. Arrays are kept, not copied.
 */
public final class Panel {
    final List<Mark> marks = new ArrayList<>();
    String title = "";
    String xLabel = "";
    String yLabel = "";
    Unit xUnit = Unit.NUMBER;
    double weight = 1;
    boolean logX;
    boolean logY;
    boolean equalAxes;
    boolean axes = true;
    double leastSpan;

    /** The colours of filled contours, which reach from edge to edge. */
    @Nullable
    ColourScale scale;

    Panel() {}

    /** Sets a heading. */
    public Panel title(String text) {
        title = text;
        return this;
    }

    /** Names the axes. */
    public Panel labels(String x, String y) {
        xLabel = x;
        yLabel = y;
        return this;
    }

    /** Marks the x axis with dates or times. */
    public Panel xUnit(Unit unit) {
        xUnit = unit;
        return this;
    }

    /** Makes axes logarithmic, before anything is drawn. What is not above 0 there is left out. */
    public Panel log(boolean x, boolean y) {
        logX = x;
        logY = y;
        return this;
    }

    /** Sets the panel's share of the height; 1 by default. */
    public Panel weight(double share) {
        weight = share;
        return this;
    }

    /** Makes the y axis span at least so much, so that rounding errors are not blown up into a picture. */
    public Panel leastSpan(double span) {
        leastSpan = span;
        return this;
    }

    /** Gives x and y one scale, so that shapes are true. */
    public Panel equalAxes() {
        equalAxes = true;
        return this;
    }

    /** Leaves out frame, grid and numbers, as for a view of a solid. */
    public Panel withoutAxes() {
        axes = false;
        return this;
    }

    /** Draws a line through points. A point that is not finite breaks it. */
    public Panel line(String label, Style style, double[] x, double[] y) {
        return add(new Mark(Kind.LINE, label, style, x, y));
    }

    /** Draws a dot at each point. */
    public Panel markers(String label, Style style, double[] x, double[] y) {
        return add(new Mark(Kind.MARKERS, label, style, x, y));
    }

    /** Draws an upright bar at each x. */
    public Panel errorBars(String label, Style style, double[] x, double[] low, double[] high) {
        double[] xs = new double[2 * x.length];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = x[i / 2];
            ys[i] = i % 2 == 0 ? low[i / 2] : high[i / 2];
        }
        return add(new Mark(Kind.BARS, label, style, xs, ys));
    }

    /** Fills a polygon with a colour, given as 0xRRGGBB. Neighbouring polygons show no seam. */
    public Panel polygon(int colour, double[] x, double[] y) {
        return add(new Mark(Kind.POLYGON, "", new Style(colour, 0.6, false), x, y));
    }

    private Panel add(Mark mark) {
        marks.add(new Mark(mark.kind(), mark.label(), mark.style(), along(mark.x(), logX), along(mark.y(), logY)));
        return this;
    }

    /** Gives values as the marks have them. */
    static double[] along(double[] values, boolean log) {
        return log ? Arrays.stream(values).map(Math::log10).toArray() : values;
    }
}
