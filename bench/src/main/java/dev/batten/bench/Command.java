package dev.batten.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Whole runs of the command line, from the start of the process to its end. */
final class Command {
    private static final String BATTEN = "app/target/batten/bin/batten";
    private static final Path OUT = Programs.SCRATCH.resolve("out.csv");
    private static final int ROWS = 1_000_000;

    private Command() {}

    static void print() throws IOException {
        // The launcher records the classes of a small fit, as it does for any user.
        Programs.run("./batten", "--version");
        Markdown.table("The command line, seconds", "Job", "Batten", "Compared with", "Its time", "Batten / that");
        for (Data data : Data.values()) {
            Path table = write(data, 1, ROWS);
            row(
                    "1e6 " + Peers.name(data) + " rows in and out",
                    Programs.seconds(3, BATTEN, "fit", table, "--samples", ROWS, "--output", OUT),
                    "NumPy and SciPy",
                    Programs.seconds(3, "python3", "bench/peers/scipy_fit.py", table, ROWS, OUT));
        }
        double tenth = series(BATTEN, write(Data.ROUGH, 10_000, 20), "");
        Path many = write(Data.ROUGH, 100_000, 20);
        double all = series(BATTEN, many, "");
        row("100,000 series of 20 points", all, "10,000 series", tenth);
        row("The same", all, "Batten on one thread", series(BATTEN, many, "-XX:ActiveProcessorCount=1"));
        row("The same", all, "Batten 1.0.0", series(Release.BATTEN, many, ""));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        row(
                "A fit of 11 points",
                Programs.seconds(15, BATTEN, "fit", "examples/data/akima.csv"),
                "A bare JVM",
                Programs.seconds(15, java, "-cp", "bench/target/classes", Bare.class.getName()));
    }

    /** A program that only prints a line. */
    static final class Bare {
        private Bare() {}

        public static void main(String[] args) {
            System.out.println("started");
        }
    }

    private static void row(String job, double ours, String other, double theirs) {
        Markdown.row(job, ours, other, theirs, ours / theirs);
    }

    private static double series(Object launcher, Path table, String options) {
        return Programs.seconds(
                2,
                "env",
                "JAVA_OPTS=" + options,
                launcher,
                "fit",
                table,
                "--by",
                "series",
                "--samples",
                20,
                "--output",
                OUT);
    }

    private static Path write(Data data, int series, int rows) throws IOException {
        Path file = Programs.SCRATCH.resolve("in.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(series > 1 ? "series,x,y\n" : "x,y\n");
            for (int s = 0; s < series; s++) {
                double[][] table = data.table(rows, s + 1);
                for (int i = 0; i < rows; i++) {
                    out.write((series > 1 ? "s" + s + "," : "") + table[0][i] + "," + table[1][i] + "\n");
                }
            }
        }
        return file;
    }
}
