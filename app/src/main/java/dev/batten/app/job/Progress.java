package dev.batten.app.job;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows how far long work has come. Short work, and any other stream, gets nothing. */
public final class Progress implements AutoCloseable {
    private static final int DELAY_MILLIS = 1000;
    private static final int PERIOD_MILLIS = 200;

    private final PrintStream err;
    private final long began = System.nanoTime();
    private boolean active;
    private @Nullable Timer timer;
    private String stage = "";
    private long total;
    private long done;
    private int shown;

    Progress(PrintStream err, boolean terminal) {
        this.err = err;
        active = terminal;
    }

    /** Starts a stage of so many steps, or of 0 if they are not counted. */
    public synchronized void start(String name, long steps) {
        stage = name;
        total = steps;
        done = 0;
        if (active && timer == null) {
            timer = new Timer("progress", true);
            TimerTask task = new TimerTask() {
                @Override
                public void run() {
                    show();
                }
            };
            timer.schedule(task, DELAY_MILLIS, PERIOD_MILLIS);
        }
    }

    public synchronized void advance(long steps) {
        done += steps;
    }

    synchronized void show() {
        if (active) {
            String line = stage + (total > 1 ? " " + 100 * done / total + "%" : "") + ", "
                    + (System.nanoTime() - began) / 1_000_000_000 + " s";
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            err.flush();
            shown = line.length();
        }
    }

    /** Wipes the line, and shows no more. */
    @Override
    public synchronized void close() {
        active = false;
        if (timer != null) {
            timer.cancel();
        }
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            shown = 0;
        }
    }
}
