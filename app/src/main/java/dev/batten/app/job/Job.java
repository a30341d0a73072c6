package dev.batten.app.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.output.Content;
import dev.batten.app.output.Outputs;
import dev.batten.app.table.text.Input;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run's dealings with the world: its inputs, its outputs and its report. */
public final class Job implements AutoCloseable {
    private static final int MOST_NOTES = 20;

    /** Thrown when whoever reads standard output has seen enough, as head does. */
    public static final class ReaderLeft extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Outputs outputs = new Outputs();
    private final Progress progress;
    private final Set<String> notes = new LinkedHashSet<>();
    private final StringBuilder report = new StringBuilder();
    private boolean inUsed;

    public Job(InputStream in, OutputStream out, PrintStream err) {
        this.in = in;
        this.out = out;
        this.err = err;
        progress = new Progress(err, Boolean.getBoolean("batten.terminal"));
    }

    /** Reads a file, or standard input for "-". No output of this run can then replace it. */
    public Input read(Path file) {
        if (!file.toString().equals("-")) {
            outputs.protect(file);
            progress.start("reading", 0);
            return Input.of(file);
        }
        if (inUsed) {
            throw new BadUsage("standard input can be read only once; give a file in place of one '-'");
        }
        inUsed = true;
        // The shell may have opened a file as standard input.
        outputs.protect(Path.of("/dev/stdin"));
        return Input.of("standard input", in);
    }

    /** Gives the files to be written, which take their places when the command has succeeded. */
    public Outputs outputs() {
        return outputs;
    }

    public Progress progress() {
        return progress;
    }

    /** Writes to standard output. Do it last, when nothing else can fail. */
    public void print(Content content) {
        if (Boolean.getBoolean("batten.terminal.out")) {
            progress.close();
        }
        try {
            OutputStream buffered = new BufferedOutputStream(out);
            content.writeTo(buffered);
            buffered.flush();
        } catch (IOException e) {
            // Java gives only the system's wording, which may be translated.
            if (Boolean.getBoolean("batten.pipe.out")
                    || String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw new ReaderLeft();
            }
            throw BadData.cannot("write", "to standard output", e);
        }
    }

    public void print(String text) {
        print(stream -> stream.write(text.getBytes(UTF_8)));
    }

    /** Tells the user, once and only if the run succeeds, of something assumed, left out or given up. */
    public void note(String remark) {
        notes.add(remark);
    }

    /** Adds a line to the report on standard error. */
    public void report(String line) {
        report.append(printable(line)).append(System.lineSeparator());
    }

    public void fallSilent() {
        notes.clear();
        report.setLength(0);
    }

    public void finish() {
        outputs.commit();
        progress.close();
        int count = 0;
        for (String note : notes) {
            if (count++ == MOST_NOTES) {
                err.println("note: and " + (notes.size() - MOST_NOTES) + " more");
                break;
            }
            err.println("note: " + printable(note));
        }
        err.print(report);
        err.flush();
    }

    public int fail(int code, @Nullable String message) {
        err.println("batten: " + printable(String.valueOf(message)));
        return code;
    }

    @Override
    public void close() {
        progress.close();
        outputs.close();
    }

    /** Keeps a user's text from breaking the line or steering the terminal. */
    private static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
