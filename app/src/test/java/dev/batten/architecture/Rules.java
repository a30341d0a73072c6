package dev.batten.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.batten.plugin.Plugin;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of the architecture. */
enum Rules {
    FLOORS(uses(
            "use only their own floor of core and those below",
            (from, to) -> !module(from).equals("core")
                    || !module(to).equals("core")
                    || (floor(from) >= 0 && floor(to) <= floor(from)))),
    APP_FLOORS(uses(
            "use only their own floor of app and those below",
            (from, to) -> !within(from, "app")
                    || !within(to, "app")
                    || (appFloor(to) >= 0 && appFloor(to) <= appFloor(from)))),
    COMMANDS_APART(uses(
            "use no other command, unless they are eval",
            (from, to) -> command(from).isEmpty()
                    || command(to).isEmpty()
                    || command(from).equals(command(to))
                    || command(from).equals("eval"))),
    MODULES(uses(
            "use only the modules that theirs needs",
            (from, to) -> module(to).equals(module(from)) || needs(module(from)).contains(module(to)))),
    NO_CYCLES(slices().matching("dev.(**)").should().beFreeOfCycles()),
    SMALL_PACKAGES(atMost(Rules.MOST_CLASSES, "package", JavaClass::getPackageName)),
    NO_NAME_TWICE(atMost(1, "name", JavaClass::getSimpleName)),
    PROVIDERS_BY_SERVICE_LOADER(uses(
            "not name a provider class",
            (from, to) -> !isProvider(to) || outermost(from).equals(outermost(to)))),
    EJML_IN_THE_SOLVER(noClasses()
            .that(describe(
                    "are not the solver", type -> !outermost(type).getName().endsWith(".solver.BandMatrix")))
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.ejml..")),
    JACKSON_IN_JSON(noClasses()
            .that()
            .resideOutsideOfPackage("dev.batten.internal.json")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("tools.jackson..")),
    JSON_FOR_MODELS(uses(
            "leave the optional JSON code to models and app",
            (from, to) -> !within(to, "internal.json")
                    || within(from, "internal.json")
                    || within(from, "app")
                    || isModel(from))),
    CONSOLE_IN_APP(noClasses()
            .that()
            .resideOutsideOfPackage("dev.batten.app..")
            .should(ACCESS_STANDARD_STREAMS)
            .orShould()
            .accessField(System.class, "in")
            .orShould()
            .callMethod(System.class, "console")),
    LOGBACK_IN_APP(noClasses()
            .that()
            .resideOutsideOfPackage("dev.batten.app..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("ch.qos.logback..")),
    DEBUG_LEVEL_ONLY(noClasses()
            .that()
            .resideOutsideOfPackage("dev.batten.app..")
            .should()
            .callMethodWhere(describe(
                    "it logs at another level than debug",
                    call -> call.getTargetOwner().getName().equals("org.slf4j.Logger")
                            && !Set.of("debug", "isDebugEnabled").contains(call.getName())))),
    NO_FOREIGN_TYPES_IN_THE_API(classes()
            .that()
            .arePublic()
            .and()
            .resideOutsideOfPackage("dev.batten.app..")
            .should(new ArchCondition<>("show no EJML, Guava or Jackson type") {
                @Override
                public void check(JavaClass type, ConditionEvents events) {
                    for (JavaCodeUnit unit : type.getCodeUnits()) {
                        if (unit.getModifiers().contains(JavaModifier.PUBLIC)
                                && unit.getAllInvolvedRawTypes().stream()
                                        .anyMatch(used ->
                                                used.getName().matches("(org.ejml|com.google|tools.jackson).*"))) {
                            events.add(SimpleConditionEvent.violated(unit, unit.getFullName()));
                        }
                    }
                }
            }));

    static final int MOST_CLASSES = 22;

    final ArchRule rule;

    Rules(ArchRule rule) {
        this.rule = rule;
    }

    private static ArchRule uses(String description, BiPredicate<JavaClass, JavaClass> allowed) {
        return classes().should(new ArchCondition<>(description) {
            @Override
            public void check(JavaClass from, ConditionEvents events) {
                for (Dependency use : from.getDirectDependenciesFromSelf()) {
                    JavaClass to = use.getTargetClass().getBaseComponentType();
                    if (to.getName().startsWith("dev.batten.") && !allowed.test(from, to)) {
                        events.add(SimpleConditionEvent.violated(use, use.getDescription()));
                    }
                }
            }
        });
    }

    /** Limits how many top-level classes share a property. A nested class goes by its owner's name. */
    private static ArchRule atMost(int most, String property, Function<JavaClass, String> key) {
        return classes()
                .that()
                .areTopLevelClasses()
                .and()
                .haveNameNotMatching(".*-info")
                .should(new ArchCondition<>("be at most " + most + " to a " + property) {
                    private Map<String, Long> counts = Map.of();

                    @Override
                    public void init(Collection<JavaClass> all) {
                        counts = all.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
                    }

                    @Override
                    public void check(JavaClass type, ConditionEvents events) {
                        long count = counts.getOrDefault(key.apply(type), 0L);
                        if (count > most) {
                            events.add(SimpleConditionEvent.violated(
                                    type, type.getName() + " is one of " + count + " with its " + property));
                        }
                    }
                });
    }

    static String module(JavaClass type) {
        return List.of("app", "param", "surface", "nurbs", "basis.rational", "basis.exponential", "basis.hyperbolic")
                .stream()
                .filter(name -> within(type, name))
                .findFirst()
                .orElse("core");
    }

    private static Set<String> needs(String module) {
        return switch (module) {
            case "app" -> Set.of("core", "param", "surface", "nurbs");
            case "surface", "nurbs" -> Set.of("core", "param");
            default -> Set.of("core");
        };
    }

    /** Gives -1 for a package that has been given no floor. */
    private static int floor(JavaClass type) {
        if (type.getPackageName().equals("dev.batten")) {
            return 4;
        }
        return switch (type.getPackageName().split("\\.", -1)[2]) {
            case "diagnostic", "plugin", "family", "internal" -> 0;
            case "spline" -> 1;
            case "strategy", "basis", "shape", "lookup" -> 2;
            case "provider" -> 3;
            case "recipe" -> 4;
            case "model", "contract" -> 5;
            default -> -1;
        };
    }

    /** Gives -1 for a package that has been given no floor. */
    private static int appFloor(JavaClass type) {
        return switch (part(type, 3)) {
            case "fault", "output" -> 0;
            case "table", "plugins" -> 1;
            case "job", "model", "plot", "cad" -> 2;
            case "flags", "places" -> 3;
            case "command" -> 4;
            case "cli" -> 5;
            default -> -1;
        };
    }

    private static boolean isModel(JavaClass type) {
        return Stream.of("model", "param.model", "surface.model", "nurbs.model").anyMatch(name -> within(type, name));
    }

    /** Gives the command to which a class belongs, or the empty string. */
    private static String command(JavaClass type) {
        return within(type, "app.command") ? part(type, 4) : "";
    }

    private static String part(JavaClass type, int index) {
        String[] parts = type.getPackageName().split("\\.", -1);
        return index < parts.length ? parts[index] : "";
    }

    private static boolean within(JavaClass type, String name) {
        return (type.getPackageName() + ".").startsWith("dev.batten." + name + ".");
    }

    /** A plugin that a service loader could make. */
    static boolean isProvider(JavaClass type) {
        return type.isAssignableTo(Plugin.class)
                && !type.getModifiers().contains(JavaModifier.ABSTRACT)
                && type.tryGetConstructor()
                        .filter(constructor -> constructor.getModifiers().contains(JavaModifier.PUBLIC))
                        .isPresent();
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(Rules::outermost).orElse(type);
    }
}
