package dev.batten.app.plugins;

import dev.batten.app.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The same cases, with the package's JARs on the module path. */
class LoadingIT extends LoadingTest {
    @Override
    Run run(Path home, Object... args) throws Exception {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-XX:TieredStopAtLevel=1",
                "-Dbatten.home=" + home,
                "--module-path=" + Run.ROOT.resolve("app/target/batten/lib"),
                "--add-modules=java.se,ALL-MODULE-PATH",
                "--module=dev.batten.app/dev.batten.app.cli.Main");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(java, Stream.of(args))
                        .map(String::valueOf)
                        .toList())
                .redirectOutput(home.resolve("out").toFile())
                .redirectError(home.resolve("err").toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        int exit = builder.start().waitFor();
        return new Run(exit, Files.readString(home.resolve("out")), Files.readString(home.resolve("err")));
    }
}
