package dev.batten.app.plot;

import dev.batten.app.table.cell.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Draws one panel: grid, numbers, marks and legend. */
final class PanelPainter {
    static final double RIGHT_MARGIN = 24;

    private static final Style GRID = new Style(0xE8EAED, 1, false);
    private static final Style ZERO = new Style(0xB8BDC4, 1, false);
    private static final int LEGEND_ROW = 20;
    private static final int MOST_IN_LEGEND = 14;

    private final Canvas canvas;
    private final Panel panel;
    private final boolean numbered;
    private final List<Mark> labelled;
    private Range xRange;
    private Range yRange;
    private double left;
    private double top;
    private double width;
    private double height;

    PanelPainter(Canvas canvas, Panel panel, Range x, boolean numbered) {
        this.canvas = canvas;
        this.panel = panel;
        this.numbered = numbered;
        Range y = Range.of(panel.marks.stream().map(Mark::y).toList());
        boolean flat = panel.equalAxes && x.halfSpan() + y.halfSpan() > 0;
        xRange = flat ? x.withHalfSpan(1.06 * x.halfSpan()) : x.padded(panel.scale == null ? 1.04 : 1.02, 0);
        yRange = flat
                ? y.withHalfSpan(1.06 * y.halfSpan())
                : y.padded(panel.scale == null ? 1.12 : 1.02, panel.leastSpan);
        labelled = panel.marks.stream()
                .filter(mark -> !mark.label().isEmpty())
                .limit(MOST_IN_LEGEND)
                .toList();
    }

    double leftMargin() {
        return panel.axes ? 40 + Math.max(24, widest(yTicks(10))) : 24;
    }

    double topMargin(double inner) {
        List<double[]> places = legendPlaces(inner);
        double legend = places.isEmpty() ? 0 : places.get(places.size() - 1)[1] + LEGEND_ROW;
        return 6 + legend + (panel.title.isEmpty() ? 0 : LEGEND_ROW) + (panel.scale == null ? 0 : ColourScale.HEIGHT);
    }

    double bottomMargin() {
        return !panel.axes || !numbered ? 8 : panel.xLabel.isEmpty() ? 28 : 48;
    }

    void paint(double x, double margin, double y, double wide, double tall) {
        left = x + margin;
        top = y;
        width = wide;
        height = tall;
        if (panel.equalAxes) {
            double perPixel = Math.max(xRange.halfSpan() / width, yRange.halfSpan() / height);
            xRange = xRange.withHalfSpan(perPixel * width);
            yRange = yRange.withHalfSpan(perPixel * height);
        }
        if (panel.axes) {
            axes(x);
        }
        panel.marks.forEach(this::mark);
        legend();
        if (panel.scale != null) {
            panel.scale.paint(canvas, left, top - ColourScale.HEIGHT, width);
        }
    }

    private void axes(double edge) {
        double bottom = top + height;
        List<Tick> ticks = xTicks(width / 60);
        ticks = xTicks(width / Math.max(60, widest(ticks) + 20));
        for (Tick tick : ticks) {
            double x = pixelX(tick.value());
            segment(x, top, x, bottom, GRID);
            if (numbered && x + Lettering.width(tick.label(), 11) / 2 <= left + width + RIGHT_MARGIN) {
                canvas.text(tick.label(), x, bottom + 17, Lettering.X_TICK);
            }
        }
        for (Tick tick : yTicks(Math.max(5.5, height / 36))) {
            double y = pixelY(tick.value());
            segment(left, y, left + width, y, tick.value() == 0 && !panel.logY ? ZERO : GRID);
            canvas.text(tick.label(), left - 7, y + 4, Lettering.Y_TICK);
        }
        canvas.line(
                new double[] {left, left + width, left + width, left, left},
                new double[] {top, top, bottom, bottom, top},
                Style.GUIDE);
        if (numbered) {
            canvas.text(Lettering.fit(panel.xLabel, 13, width), left + width / 2, bottom + 37, Lettering.LABEL);
        }
        canvas.text(Lettering.fit(panel.yLabel, 13, height), edge + 22, top + height / 2, Lettering.Y_LABEL);
    }

    private List<Tick> xTicks(double most) {
        return panel.logX ? Tick.decades(xRange, most) : Tick.along(xRange, panel.xUnit, most);
    }

    private List<Tick> yTicks(double most) {
        return panel.logY ? Tick.decades(yRange, most) : Tick.along(yRange, Unit.NUMBER, most);
    }

    private void mark(Mark mark) {
        double[] x = new double[mark.x().length];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = pixelX(mark.x()[i]);
            y[i] = pixelY(mark.y()[i]);
        }
        switch (mark.kind()) {
            case LINE -> Polyline.draw(canvas, x, y, mark.style());
            case POLYGON -> canvas.polygon(x, y, mark.style());
            case MARKERS, BARS -> points(mark, x, y);
        }
    }

    /** Draws at most one dot or bar in a pixel, so that a million points make a small file. */
    private void points(Mark mark, double[] x, double[] y) {
        BitSet taken = new BitSet();
        boolean bars = mark.kind() == Mark.Kind.BARS;
        for (int i = 0; i < x.length; i += bars ? 2 : 1) {
            int pixel = ((int) y[i]) * ((int) (left + width) + 1) + (int) x[i];
            if (!Double.isFinite(x[i] + y[i] + y[bars ? i + 1 : i]) || taken.get(pixel)) {
                continue;
            }
            taken.set(pixel);
            if (bars) {
                bar(x[i], y[i], y[i + 1], mark.style());
            } else {
                canvas.dot(x[i], y[i], mark.style());
            }
        }
    }

    private void bar(double x, double from, double to, Style style) {
        canvas.line(
                new double[] {x - 3, x + 3, x, x, x - 3, x + 3}, new double[] {from, from, from, to, to, to}, style);
    }

    private void legend() {
        double start = top - topMargin(width);
        if (!panel.title.isEmpty()) {
            canvas.text(Lettering.fit(panel.title, 13, width), left + width / 2, start + 17, Lettering.LABEL);
            start += LEGEND_ROW;
        }
        List<double[]> places = legendPlaces(width);
        for (int i = 0; i < places.size(); i++) {
            Mark mark = labelled.get(i);
            double x = left + places.get(i)[0];
            double y = start + places.get(i)[1] + 12;
            switch (mark.kind()) {
                case MARKERS -> canvas.dot(x + 14, y, mark.style().sized(Style.DATA.size()));
                case BARS -> bar(x + 14, y - 6, y + 6, mark.style());
                default -> segment(x, y, x + 22, y, mark.style());
            }
            canvas.text(legendText(mark), x + 28, y + 4, Lettering.LEGEND);
        }
    }

    private List<double[]> legendPlaces(double inner) {
        List<double[]> places = new ArrayList<>();
        double x = 0;
        double y = 0;
        for (Mark mark : labelled) {
            double needed = 28 + Lettering.width(legendText(mark), 12);
            if (x > 0 && x + needed > inner) {
                x = 0;
                y += LEGEND_ROW;
            }
            places.add(new double[] {x, y});
            x += needed + 16;
        }
        return places;
    }

    private static String legendText(Mark mark) {
        return Lettering.fit(mark.label(), 12, 320);
    }

    private static double widest(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Lettering.width(tick.label(), 11))
                .max()
                .orElse(0);
    }

    private void segment(double x0, double y0, double x1, double y1, Style style) {
        canvas.line(new double[] {x0, x1}, new double[] {y0, y1}, style);
    }

    private double pixelX(double x) {
        return left + width * xRange.share(x);
    }

    private double pixelY(double y) {
        return top + height * (1 - yRange.share(y));
    }
}
