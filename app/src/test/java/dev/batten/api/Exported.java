package dev.batten.api;

import dev.batten.Splines;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.param.Curve;
import dev.batten.plugin.Plugin;
import dev.batten.surface.Surface;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The types and members that the library's modules export to everyone, read from their descriptors. */
final class Exported {
    private Exported() {}

    static List<Class<?>> types() throws Exception {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> member : List.of(Splines.class, Curve.class, Surface.class, NurbsCurve.class)) {
            Path home = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            ModuleReference module = ModuleFinder.of(home).findAll().iterator().next();
            Set<String> packages = module.descriptor().exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .collect(Collectors.toSet());
            try (ModuleReader reader = module.open()) {
                for (String file : reader.list()
                        .filter(name -> name.matches("[^-]*\\.class"))
                        .sorted()
                        .toList()) {
                    String name = file.replace(".class", "").replace('/', '.');
                    if (packages.contains(name.substring(0, name.lastIndexOf('.')))) {
                        types.add(Class.forName(name));
                    }
                }
            }
        }
        return types.stream().filter(Exported::isVisible).toList();
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** Leaves out the compiler's members, those that take internal types, and what Batten calls on a plugin. */
    static List<Executable> members() throws Exception {
        return types().stream()
                .filter(type -> !(type.isInterface() && Plugin.class.isAssignableFrom(type)))
                .flatMap(type -> Stream.<Executable>concat(
                        Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors())))
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member ->
                        !Set.of("equals", "valueOf", "wrap", "table", "skin").contains(member.getName()))
                .sorted(Comparator.comparing(Exported::signature))
                .toList();
    }

    static String signature(Executable member) {
        return Stream.of(member.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(
                        ",",
                        member.getDeclaringClass().getSimpleName()
                                + (member instanceof Method ? "." + member.getName() : "") + "(",
                        ")"));
    }
}
