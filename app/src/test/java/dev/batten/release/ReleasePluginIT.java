package dev.batten.release;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A plugin compiled against release 1.0.0 gives the same curves in the package, on the module path. */
@DisabledOnOs(OS.WINDOWS)
class ReleasePluginIT {
    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> asAPlainJar() throws IOException {
        return replay("plugins/plain");
    }

    @TestFactory
    List<DynamicTest> asAModule() throws IOException {
        return replay("plugins/module");
    }

    private List<DynamicTest> replay(String plugins) throws IOException {
        String transcript = Files.readString(Transcript.KEPT.resolve("plugin-jar.txt"));
        return Transcript.replay(transcript.replace("plugins/plain", plugins), folder, this::start);
    }

    private Run start(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "" + Run.ROOT.resolve("app/target/batten/bin/batten")));
        command.addAll(arguments);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        int exit = builder.start().waitFor();
        return new Run(exit, Files.readString(out), Files.readString(err));
    }
}
