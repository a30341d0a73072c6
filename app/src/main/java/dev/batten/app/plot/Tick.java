package dev.batten.app.plot;

import dev.batten.app.table.cell.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A numbered place on an axis. */
record Tick(double value, String label) {
    private static final int DAY = 86_400;
    private static final int[] SECONDS = {
        1, 2, 5, 15, 30, 60, 120, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY, 2 * DAY, 7 * DAY, 14 * DAY
    };
    private static final int[] MONTHS = {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000, 12_000, 60_000};

    /** Chooses round values, at most about so many. */
    static List<Tick> along(Range range, Unit unit, double most) {
        double gap = range.halfSpan() / Math.max(1, most / 2);
        double seconds = gap * unit.seconds();
        if (seconds > 0.5 && Math.max(-range.low(), range.high()) * unit.seconds() < 1e12) {
            for (int step : SECONDS) {
                if (step >= seconds) {
                    return times(range, unit, step);
                }
            }
            for (int step : MONTHS) {
                if (step * 31.0 * DAY >= seconds && unit != Unit.TIME) {
                    return months(range, unit, step);
                }
            }
        }
        return numbers(range, unit, gap);
    }

    /**
     * Chooses round values on a log axis, whose range and ticks are in decades. Those without a label only make the
     * grid.
     */
    static List<Tick> decades(Range range, double most) {
        double span = 2 * range.halfSpan();
        if (span < 1) {
            Range plain = new Range(Math.pow(10, range.low()), Math.pow(10, range.high()));
            return along(plain, Unit.NUMBER, most).stream()
                    .map(tick -> new Tick(Math.log10(tick.value()), tick.label()))
                    .toList();
        }
        int every = (int) Math.ceil(span / Math.max(1, most));
        boolean scientific = range.low() < -4.5 || range.high() > 6.5;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(range.low()); power <= range.high(); power++) {
            for (int digit = 1; digit < (span <= most / 1.4 ? 10 : 2); digit++) {
                double at = power + Math.log10(digit);
                BigDecimal value = BigDecimal.valueOf(digit, -power);
                boolean named = digit == 1 || ((digit == 2 || digit == 5) && span <= Math.max(2, most / 4));
                if (at >= range.low() && at <= range.high() && power % every == 0) {
                    ticks.add(new Tick(at, !named ? "" : scientific ? scientific(value) : value.toPlainString()));
                }
            }
        }
        return ticks;
    }

    private static List<Tick> numbers(Range range, Unit unit, double gap) {
        List<Tick> ticks = new ArrayList<>();
        if (!(gap > 0 && Double.isFinite(gap))) {
            return ticks;
        }
        BigDecimal least = new BigDecimal(gap);
        int exponent = least.precision() - least.scale() - 1;
        double lead = least.scaleByPowerOfTen(-exponent).doubleValue();
        BigDecimal step = BigDecimal.valueOf(lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -exponent);
        BigDecimal at = new BigDecimal(range.low())
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        BigDecimal high = new BigDecimal(range.high());
        boolean scientific = exponent < -5 || exponent > 5;
        for (; at.compareTo(high) <= 0; at = at.add(step)) {
            double value = at.doubleValue();
            ticks.add(new Tick(value, scientific && !unit.isTemporal() ? scientific(at) : unit.format(value)));
        }
        return ticks;
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        String digits = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        return value.signum() == 0 ? "0" : String.format(Locale.ROOT, "%se%s", digits, exponent);
    }

    private static List<Tick> times(Range range, Unit unit, int step) {
        List<Tick> ticks = new ArrayList<>();
        double seconds = unit.seconds();
        for (long i = (long) Math.ceil(range.low() * seconds / step);
                i * (double) step <= range.high() * seconds;
                i++) {
            double time = i * (double) step;
            String label;
            if (unit != Unit.TIME && time % DAY == 0) {
                label = Unit.DATE.format(time / DAY);
            } else {
                label = Unit.TIME.format(unit == Unit.TIME ? time : time - DAY * Math.floor(time / DAY));
                label = step < 60 ? label : label.substring(0, label.length() - 3);
            }
            ticks.add(new Tick(time / seconds, label));
        }
        return ticks;
    }

    private static List<Tick> months(Range range, Unit unit, int step) {
        List<Tick> ticks = new ArrayList<>();
        double perDay = (double) DAY / unit.seconds();
        int year = LocalDate.ofEpochDay((long) Math.floor(range.low() / perDay)).getYear();
        LocalDate date = LocalDate.of(year - Math.floorMod(year, Math.max(1, step / 12)), 1, 1);
        for (; (int) date.toEpochDay() * perDay <= range.high(); date = date.plusMonths(step)) {
            String text = date.toString();
            double value = (int) date.toEpochDay() * perDay;
            if (value >= range.low()) {
                ticks.add(new Tick(value, text.substring(0, text.length() - (step < 12 ? 3 : 6))));
            }
        }
        return ticks;
    }
}
