package dev.batten.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.app.Run;
import dev.batten.app.fault.BadData;
import dev.batten.app.output.Outputs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing is lost, and nothing is run. */
class SafetyTest {
    private static final String LINE = "x,y\n0,1\n1,3\n";

    @TempDir
    Path folder;

    private long files() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.count();
        }
    }

    @Test
    void outputTakesTheFormatOfItsExtensionAndFollowsALink() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("out.tsv"), real);
        assertEquals("", Run.fit(LINE, "--samples", 2, "--output", link).out());
        assertEquals("x\ty\n0\t1\n1\t3\n", Files.readString(real));
        assertEquals(2, files());
    }

    @Test
    void aFailedRunLeavesWhatWasThere() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "old");
        Run.fit(LINE, "--at", 5, "--output", out, "--plot", folder.resolve("p.svg"))
                .refused(1, "outside");
        try (Outputs outputs = new Outputs()) {
            outputs.write(folder.resolve("first.csv"), stream -> stream.write(1));
            assertThrows(
                    BadData.class,
                    () -> outputs.write(out, stream -> {
                        stream.write(new byte[1 << 20]);
                        throw new IOException("No space left on device");
                    }));
        }
        assertEquals("old", Files.readString(out));
        assertEquals(1, files());
    }

    @Test
    void anOutputThatIsAnInputIsRefused() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), LINE);
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), data);
        Run.of("fit", data, "--output", link).refused(2, "is an input");
        Run.fit(LINE, "--at", data, "--output", data).refused(2, "is an input");
        assertEquals(LINE, Files.readString(data));
    }

    @Test
    void aFullDiskIsAnErrorAndAClosedPipeIsNot() {
        writingFails(new IOException("No space left on device")).refused(1, "No space left");
        assertEquals(new Run(0, "", ""), writingFails(new IOException("Broken pipe")));
    }

    private static Run writingFails(IOException failure) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw failure;
            }
        };
        String[] args = {"fit", Run.example("akima.csv").toString()};
        int exit = Main.run(args, InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8));
        return new Run(exit, "", err.toString(UTF_8));
    }

    @Test
    void namesCannotBecomeFormulas() {
        StringBuilder table = new StringBuilder("s,x,y\n");
        for (String name : List.of("=1+1", "@A1", "-2+3", "-20", "\"a,\"\"b\"\"\"", "\"a;=1\"")) {
            table.append(name).append(",0,1\n").append(name).append(",1,2\n");
        }
        assertEquals(
                List.of("'=1+1,0,1", "'@A1,0,1", "'-2+3,0,1", "-20,0,1", "\"a,\"\"b\"\"\",0,1", "\"a;=1\",0,1"),
                Run.fit(table.toString(), "--by", "s", "--at", 0).rows());
    }

    @Test
    void inputPastTheLimitsIsRefused() throws IOException {
        Run.fit("1".repeat(9 << 20)).refused(1, "line 1", "8 MiB");
        Run.fit("\n".repeat(50_000_001)).refused(1, "50000000 lines");
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }
        Run.of("fit", huge).refused(1, "1 GiB");
    }
}
