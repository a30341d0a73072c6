package dev.batten.app.plot;

import dev.batten.app.table.cell.Unit;
import dev.batten.internal.json.Decimals;
import java.util.List;

/** Bands of colour between round values, from dark to light, and the bar that explains them. */
final class ColourScale {
    /** The room that the bar takes above a panel, in pixels. */
    static final int HEIGHT = 50;

    /** Five colours of the map viridis, by Smith and van der Walt, which reads the same in grey. */
    private static final int[] RAMP = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    private static final int MOST_BANDS = 24;
    private static final int BAR = 9;

    /** The values between bands. There is one band more. */
    final List<Tick> levels;

    private final String label;

    /** Divides the range of a named quantity, which is in decades on a log scale. */
    ColourScale(String label, Range range, double least, boolean log) {
        levels = (log ? Tick.decades(range, MOST_BANDS) : Tick.along(range, Unit.NUMBER, MOST_BANDS))
                .stream()
                        .filter(tick -> !tick.label().isEmpty())
                        .filter(tick -> tick.value() > range.low() && tick.value() < range.high())
                        .toList();
        this.label = levels.isEmpty() ? label + ": " + Decimals.shortest(least) + " throughout" : label;
    }

    int colour(int band) {
        double place = (RAMP.length - 1.0) * band / Math.max(1, levels.size());
        int from = Math.min((int) place, RAMP.length - 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int one = (RAMP[from] >> shift) & 0xFF;
            int other = (RAMP[from + 1] >> shift) & 0xFF;
            colour |= (int) Math.round(one + (place - from) * (other - one)) << shift;
        }
        return colour;
    }

    void paint(Canvas canvas, double left, double top, double width) {
        canvas.text(Lettering.fit(label, 13, width), left + width / 2, top + 15, Lettering.LABEL);
        double each = width / (levels.size() + 1);
        double bar = top + HEIGHT - BAR - 4;
        double widest = levels.stream()
                .mapToDouble(tick -> Lettering.width(tick.label(), 11))
                .max()
                .orElse(0);
        int every = (int) Math.ceil((widest + 10) / each);
        for (int band = 0; band <= levels.size(); band++) {
            double x = left + band * each;
            canvas.polygon(
                    new double[] {x, x + each, x + each, x},
                    new double[] {bar, bar, bar + BAR, bar + BAR},
                    new Style(colour(band), 0.6, false));
            if (band > 0 && (band - 1) % every == 0) {
                canvas.line(new double[] {x, x}, new double[] {bar - 3, bar}, Style.GUIDE);
                canvas.text(levels.get(band - 1).label(), x, bar - 5, Lettering.X_TICK);
            }
        }
    }
}
