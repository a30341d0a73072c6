package dev.batten.app.flags;

import dev.batten.app.fault.BadUsage;
import java.util.Arrays;

/** The value of --tension: one entry for all intervals or one for each, where an entry is P or LEFT:RIGHT. */
public final class TensionList {
    private final double[] left;
    private final double[] right;

    public TensionList(String text) {
        String[] entries = text.split(",", -1);
        left = new double[entries.length];
        right = new double[entries.length];
        for (int i = 0; i < entries.length; i++) {
            String[] sides = entries[i].split(":", -1);
            if (sides.length > 2) {
                throw new BadUsage("--tension has '%s'; give P or LEFT:RIGHT for an interval", entries[i]);
            }
            left[i] = size("--tension", sides[0]);
            right[i] = size("--tension", sides[sides.length - 1]);
        }
    }

    public static boolean isAutomatic(String text) {
        return text.strip().equalsIgnoreCase("auto");
    }

    /** Reads a number that is not negative. */
    static double size(String flag, String word) {
        double value = Choices.number(flag, word);
        if (value < 0) {
            throw new BadUsage("%s has %s; give 0 or more", flag, word.strip());
        }
        return value;
    }

    /** Reads the value of --alpha. */
    public static double[] alphas(String text) {
        String[] words = text.split(",", -1);
        double[] alphas = new double[words.length];
        for (int i = 0; i < words.length; i++) {
            alphas[i] = Choices.number("--alpha", words[i]);
            if (!(alphas[i] < 1 && 1 - alphas[i] < 1)) {
                throw new BadUsage("--alpha has %s; give a number strictly between 0 and 1", words[i].strip());
            }
        }
        return alphas;
    }

    /** Repeats a single entry for every interval, or checks that there is one for each. */
    public static double[] spread(String flag, double[] entries, int intervals) {
        if (entries.length == intervals) {
            return entries;
        }
        if (entries.length > 1) {
            throw new IllegalArgumentException("%s has %s entries for %s intervals; give one, or one for each interval"
                    .formatted(flag, entries.length, intervals));
        }
        double[] all = new double[intervals];
        Arrays.fill(all, entries[0]);
        return all;
    }

    public int entries() {
        return left.length;
    }

    public double greatest() {
        return Math.max(
                Arrays.stream(left).max().orElse(0), Arrays.stream(right).max().orElse(0));
    }

    boolean isUniform() {
        return left.length == 1 && left[0] == right[0];
    }

    public double[] left(int intervals) {
        return spread("--tension", left, intervals);
    }

    public double[] right(int intervals) {
        return spread("--tension", right, intervals);
    }
}
