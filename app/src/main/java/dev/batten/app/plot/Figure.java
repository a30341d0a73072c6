package dev.batten.app.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Panels under a title, filling a grid row by row. */
public final class Figure {
    /** The extensions of the formats. */
    public static final List<String> FORMATS = List.of("png", "svg");

    private static final int TITLE_HEIGHT = 36;

    private final String title;
    private final int width;
    private final int height;
    private final List<Panel> panels = new ArrayList<>();
    private int columns = 1;
    private boolean sharedX;

    /** Starts a figure of a size in pixels. A PNG has twice as many each way. */
    public Figure(String title, int width, int height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    /** Puts panels side by side. The first of a row sets its height. */
    public Figure columns(int count) {
        columns = count;
        return this;
    }

    /** Gives all panels one x axis, numbered only under the last row. */
    public Figure shareX() {
        sharedX = true;
        return this;
    }

    /** Adds a panel. */
    public Panel panel() {
        Panel panel = new Panel();
        panels.add(panel);
        return panel;
    }

    /** Writes the figure in one of the {@link #FORMATS}. */
    public void write(OutputStream out, String format) throws IOException {
        Canvas canvas = format.equals("svg") ? new SvgCanvas(width, height) : PngCanvas.open(width, height);
        draw(canvas);
        canvas.writeTo(out);
    }

    private void draw(Canvas canvas) {
        canvas.text(Lettering.fit(title, 15, width - 40), width / 2.0, 25, Lettering.TITLE);
        double cell = (double) width / columns;
        List<PanelPainter> painters = new ArrayList<>();
        Range shared = Range.of(panels.stream()
                .flatMap(panel -> panel.marks.stream())
                .map(Mark::x)
                .toList());
        for (int i = 0; i < panels.size(); i++) {
            boolean numbered = !sharedX || i / columns == (panels.size() - 1) / columns;
            Panel panel = panels.get(i);
            Range x = sharedX
                    ? shared
                    : Range.of(panel.marks.stream().map(Mark::x).toList());
            painters.add(new PanelPainter(canvas, panel, x, numbered));
        }
        double left =
                painters.stream().mapToDouble(PanelPainter::leftMargin).max().orElse(0);
        double inner = cell - left - PanelPainter.RIGHT_MARGIN;
        double[] above = new double[(panels.size() + columns - 1) / columns];
        double[] below = new double[above.length];
        for (int i = 0; i < panels.size(); i++) {
            above[i / columns] = Math.max(above[i / columns], painters.get(i).topMargin(inner));
            below[i / columns] = Math.max(below[i / columns], painters.get(i).bottomMargin());
        }
        double top = title.isEmpty() ? 6 : TITLE_HEIGHT;
        double free = height - top;
        double weights = 0;
        for (int row = 0; row < above.length; row++) {
            free -= above[row] + below[row];
            weights += panels.get(row * columns).weight;
        }
        for (int row = 0; row < above.length; row++) {
            double tall = Math.max(20, free * panels.get(row * columns).weight / weights);
            for (int i = row * columns; i < Math.min(panels.size(), (row + 1) * columns); i++) {
                painters.get(i).paint(cell * (i % columns), left, top + above[row], inner, tall);
            }
            top += above[row] + tall + below[row];
        }
    }
}
