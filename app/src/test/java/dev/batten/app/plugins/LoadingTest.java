package dev.batten.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Jars;
import dev.batten.app.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whose classes a plugin sees, and which plugin wins, with Batten on the class path. LoadingIT uses the module path.
 */
class LoadingTest {
    /** Its description tells whose Guava it got, and fails on the library's SLF4J or Batten. */
    private static final String SOURCE = """
            package probe;
            import dev.batten.param.*;
            public class Probe implements Parametrization {
                public String name() { return "probe"; }
                public double[] steps(Points points) { return Parametrizations.power(0).steps(points); }
                public String description() {
                    org.slf4j.LoggerFactory.getLogger(Probe.class).debug("{}", Parametrizations.power(1));
                    return com.google.common.base.Ascii.toUpperCase("batten's");
                }
                public static class Factory {
                    public static Parametrization provider() { return new Probe(); }
                }
            }
            """;

    private static final Map<String, String> LIBRARY = Map.of(
            "Ascii", """
                    package com.google.common.base;
                    public class Ascii { public static String toUpperCase(String text) { return "own"; } }""",
            "LoggerFactory", "package org.slf4j; public class LoggerFactory {}",
            "Parametrizations", "package dev.batten.param; public class Parametrizations {}");

    @TempDir
    static Path work;

    @TempDir
    Path home;

    @TempDir
    Path given;

    /** Makes the classes of a library, and of the probe as a plain plugin and as two kinds of module. */
    @BeforeAll
    static void compile() throws IOException {
        for (Map.Entry<String, String> source : LIBRARY.entrySet()) {
            Jars.write(work.resolve("library/src/main/java/" + source.getKey() + ".java"), source.getValue());
        }
        Jars.build(work.resolve("library"), classes("library"), work.resolve("library.jar"));
        Jars.write(work.resolve("plain/src/main/java/probe/Probe.java"), SOURCE);
        Jars.write(classes("plain").resolve("META-INF/services/dev.batten.param.Parametrization"), "probe.Probe");
        Jars.build(work.resolve("plain"), classes("plain"), work.resolve("plain.jar"));
        String modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*([/\\\\](core|param).target.(classes|.*jar)"
                        + "|(guava|failureaccess|ejml|slf4j-api|jackson-core)-[^/\\\\]*jar)"))
                .collect(Collectors.joining(File.pathSeparator));
        for (String form : List.of("module", "factory")) {
            Jars.write(work.resolve(form + "/src/main/java/probe/Probe.java"), SOURCE);
            Jars.write(work.resolve(form + "/src/main/java/module-info.java"), """
                    module probe {
                        requires com.google.common;
                        requires dev.batten.param;
                        requires org.slf4j;
                        provides dev.batten.param.Parametrization with probe.Probe%s;
                    }""".formatted(
                            form.equals("factory") ? ".Factory" : ""));
            Jars.build(work.resolve(form), classes(form), work.resolve(form + ".jar"), "--module-path", modules);
        }
    }

    private static Path classes(String project) {
        return work.resolve(project).resolve("classes");
    }

    /** Runs the command line of a package in the given place. */
    Run run(Path home, Object... args) throws Exception {
        System.setProperty("batten.home", home.toString());
        try {
            return Run.of(args);
        } finally {
            System.clearProperty("batten.home");
        }
    }

    private Run list(Path... folders) throws Exception {
        return run(
                home,
                Stream.concat(Stream.of("plugins"), Stream.of(folders).map(folder -> "--plugins=" + folder))
                        .toArray());
    }

    private static void put(String jar, Path folder) throws IOException {
        Files.copy(work.resolve(jar + ".jar"), Files.createDirectories(folder).resolve(jar + ".jar"));
    }

    private static String probe(Run run) {
        List<String> rows = run.rows().stream()
                .filter(row -> row.startsWith("parametrization,probe,"))
                .toList();
        assertEquals(1, rows.size(), run.err());
        return rows.get(0);
    }

    private static void sees(String guava, Run run) {
        assertTrue(probe(run).endsWith("," + guava), probe(run));
        assertEquals("", run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "module", "factory"})
    void aLibraryBesideThePluginWinsOverBattens(String form) throws Exception {
        put(form, given);
        sees("BATTEN'S", list(given));
        put("library", given);
        sees("own", list(given));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "module"})
    void soDoesOneInsideItsJar(String form) throws Exception {
        Jars.pack(given.resolve("fat.jar"), classes(form));
        Jars.update(given.resolve("fat.jar"), "-C", "" + classes("library"), ".");
        sees("own", list(given));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "module"})
    void soDoesOneThatItsManifestNames(String form) throws Exception {
        put(form, given);
        put("library", given.resolve("lib"));
        Jars.write(given.resolve("manifest"), "Class-Path: lib/library.jar\n");
        Jars.update(given.resolve(form + ".jar"), "--manifest", "" + given.resolve("manifest"));
        sees("own", list(given));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "module"})
    void aFolderOfClassesIsAPluginAndMayHaveAFolderOfLibraries(String form) throws Exception {
        sees("BATTEN'S", list(classes(form)));
        put("library", given);
        sees("own", list(classes(form), given));
    }

    @Test
    void theLibraryOfAnotherPluginDoesNotWin() throws Exception {
        put("plain", home.resolve("plugins"));
        put("library", given);
        Files.copy(Run.ROOT.resolve(PluginsTest.RELEASED).resolve("degree.jar"), given.resolve("degree.jar"));
        sees("BATTEN'S", list(given));
    }

    @Test
    void aGivenPluginReplacesTheInstalledOne() throws Exception {
        put("module", home.resolve("plugins"));
        assertTrue(probe(list()).contains("module.jar"));
        sees("BATTEN'S", list(home.resolve("plugins")));
        put("plain", given);
        Run run = list(given).reports("note: the parametrization 'probe'", "replaces the installed one", "module.jar");
        assertTrue(probe(run).contains("plain.jar"));
        assertEquals(1, run.err().lines().count(), run.err());
    }

    @Test
    void classesBesideTheirOwnJarAreNotLoadedTwice() throws Exception {
        put("plain", given);
        Jars.write(given.resolve("META-INF/services/dev.batten.param.Parametrization"), "probe.Probe");
        sees("BATTEN'S", list(given));
    }

    @ParameterizedTest
    @ValueSource(strings = {"basis-rational", "nurbs"})
    void aCopyOfABuiltInModuleGetsOneLine(String module) throws Exception {
        put("plain", given);
        Jars.pack(given.resolve("copy.jar"), Run.ROOT.resolve(module).resolve("target/classes"));
        Run run = list(given).reports("copy.jar", "copy of the module dev.batten." + module.replace('-', '.'));
        assertEquals(1, run.err().lines().count(), run.err());
        assertFalse(run.out().contains("copy.jar"));
        probe(run);
    }
}
