package dev.batten.architecture;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("batten.root"));
    private static List<String> modules;
    private static JavaClasses product;

    @BeforeAll
    static void readTheProduct() throws IOException {
        modules = Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(ROOT.resolve("pom.xml")))
                .results()
                .map(match -> match.group(1))
                .filter(name -> !name.equals("bench"))
                .toList();
        product = new ClassFileImporter()
                .importPaths(modules.stream().map(ArchitectureTest::classes).toList());
    }

    private static Path classes(String module) {
        return ROOT.resolve(module).resolve("target/classes");
    }

    @Test
    void everyModuleIsSeen() {
        assertEquals(
                Set.copyOf(modules),
                product.stream()
                        .map(type -> Rules.module(type).replace('.', '-'))
                        .collect(toSet()));
    }

    @ParameterizedTest
    @EnumSource
    void theProductKeepsTheRule(Rules rule) {
        rule.rule.check(product);
    }

    @ParameterizedTest
    @EnumSource
    void aViolationIsCaught(Rules rule, @TempDir Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        for (String source : violation(rule)) {
            String name = source.replaceFirst(".*? class (\\w+).*", "$1");
            Path file = Files.createTempDirectory(folder, "source").resolve(name + ".java");
            arguments.add(Files.writeString(file, source).toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        JavaClasses bad = new ClassFileImporter().importPath(folder);
        for (Rules other : Rules.values()) {
            assertEquals(
                    other == rule,
                    other.rule.allowEmptyShould(true).evaluate(bad).hasViolation(),
                    other.name());
        }
    }

    private static List<String> violation(Rules rule) {
        return switch (rule) {
            case FLOORS -> List.of(bad("spline", "dev.batten.strategy.Fit fit;"));
            case APP_FLOORS -> List.of(bad("app.table", "dev.batten.app.job.Job job;"));
            case COMMANDS_APART -> List.of(bad("app.command.loft", "dev.batten.app.command.fit.FitCommand fit;"));
            case MODULES -> List.of(bad("surface", "dev.batten.nurbs.Peer peer;"), bad("nurbs", "Peer", ""));
            case NO_CYCLES ->
                List.of(
                        bad("app.job", "dev.batten.app.plot.Peer b;"),
                        bad("app.plot", "Peer", "dev.batten.app.job.Bad a;"));
            case SMALL_PACKAGES ->
                IntStream.rangeClosed(0, Rules.MOST_CLASSES)
                        .mapToObj(i -> bad("shape", "Bad" + i, ""))
                        .toList();
            case NO_NAME_TWICE -> List.of(bad("shape", ""), bad("nurbs", ""));
            case PROVIDERS_BY_SERVICE_LOADER ->
                List.of(bad("app", "Object cubic = new dev.batten.provider.family.Cubic();"));
            case EJML_IN_THE_SOLVER -> List.of(bad("basis", "org.ejml.data.DMatrixRMaj matrix;"));
            case JACKSON_IN_JSON -> List.of(bad("app.model", "tools.jackson.core.JsonParser parser;"));
            case JSON_FOR_MODELS ->
                List.of(bad("shape", "String one = dev.batten.internal.json.Decimals.shortest(1);"));
            case CONSOLE_IN_APP -> List.of(bad("shape", "{ System.err.println(); }"));
            case LOGBACK_IN_APP -> List.of(bad("shape", "ch.qos.logback.classic.Level level;"));
            case DEBUG_LEVEL_ONLY -> List.of(bad("shape", "void log(org.slf4j.Logger log) { log.warn(\"\"); }"));
            case NO_FOREIGN_TYPES_IN_THE_API ->
                List.of(bad("shape", "public void take(com.google.common.collect.Range<?> r) {}"));
        };
    }

    private static String bad(String where, String body) {
        return bad(where, "Bad", body);
    }

    private static String bad(String where, String name, String body) {
        return "package dev.batten.%s; public class %s { %s }".formatted(where, name, body);
    }

    @Test
    void everyProviderIsListedForTheModulePathAndForTheClassPath() throws IOException {
        Set<String> all = new HashSet<>();
        for (String module : modules) {
            ModuleDescriptor descriptor;
            try (InputStream in = Files.newInputStream(classes(module).resolve("module-info.class"))) {
                descriptor = ModuleDescriptor.read(in);
            }
            for (ModuleDescriptor.Provides provides : descriptor.provides()) {
                List<String> listed =
                        Files.readAllLines(classes(module).resolve("META-INF/services/" + provides.service()));
                assertEquals(Set.copyOf(provides.providers()), Set.copyOf(listed), module);
                all.addAll(listed);
            }
            for (ModuleDescriptor.Exports exports : descriptor.exports()) {
                assertFalse(module.startsWith("basis-") || exports.source().contains(".provider"), exports.toString());
                assertTrue(exports.isQualified() || !exports.source().contains(".internal"), exports.toString());
            }
        }
        assertEquals(
                product.stream()
                        .filter(Rules::isProvider)
                        .map(JavaClass::getName)
                        .collect(toSet()),
                all);
    }
}
