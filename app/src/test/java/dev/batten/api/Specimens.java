package dev.batten.api;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.basis.Basis;
import dev.batten.family.Family;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing;
import dev.batten.nurbs.cad.Dxf;
import dev.batten.param.Curve;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;
import dev.batten.spline.HermitePoint;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.surface.Mesher;
import dev.batten.surface.Section;
import dev.batten.surface.Surface;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A value of each exported type, and a call that works of each member. Both grow from a few seeds, by calling the API
 * with what it has given so far, so a new type or method needs a line here only if no seed suits it.
 */
final class Specimens {
    private static final int MOST_TRIES = 3000;

    private final List<Object> values = new ArrayList<>();
    private final Map<Executable, Call> working = new LinkedHashMap<>();

    /** A member with its arguments, of which the first is the receiver if it has one. */
    record Call(Executable member, List<Object> arguments) {
        /** Gives the result, or what was thrown. */
        Object outcome() throws ReflectiveOperationException {
            Object[] all = arguments.stream().map(Specimens::fresh).toArray();
            try {
                if (member instanceof Method method) {
                    int first = all.length - method.getParameterCount();
                    return method.invoke(first == 0 ? null : all[0], Arrays.copyOfRange(all, first, all.length));
                }
                return ((Constructor<?>) member).newInstance(all);
            } catch (InvocationTargetException e) {
                return new Thrown(e.getCause());
            }
        }

        Object argument(int parameter) {
            return arguments.get(arguments.size() - member.getParameterCount() + parameter);
        }

        Call with(int parameter, Object value) {
            List<Object> changed = new ArrayList<>(arguments);
            changed.set(arguments.size() - member.getParameterCount() + parameter, value);
            return new Call(member, changed);
        }
    }

    record Thrown(Throwable cause) {}

    Specimens(Path folder, List<?> moreSeeds) throws Exception {
        sow(folder);
        values.addAll(moreSeeds);
        for (Class<?> type : Exported.types()) {
            for (Field field : type.getFields()) {
                if (Modifier.isStatic(field.getModifiers())
                        && field.getType().getName().startsWith("dev.batten.")) {
                    values.add(field.get(null));
                }
            }
        }
        List<Executable> members = Exported.members();
        for (int before = -1; before < working.size(); ) {
            before = working.size();
            for (Executable member : members) {
                if (!working.containsKey(member)) {
                    search(member);
                }
            }
        }
    }

    private void sow(Path folder) throws IOException {
        double[] x = {0, 1, 2, 3};
        double[] y = {1, 2, 4, 8};
        double[][] points = {{0, 0, 0}, {1, 1, 0}, {2, 1, 0}, {3, 0, 0}};
        double[] knots = {0, 0, 0, 0, 1, 1, 1, 1};
        Spline spline = Splines.interpolate(x, y);
        NurbsCurve nurbs = NurbsCurve.of(3, knots, points);
        Drawing drawing = Drawing.titled("bow").with("arc", nurbs);
        StringBuilder dxf = new StringBuilder();
        Dxf.write(drawing, dxf);
        List<Section> sections = IntStream.range(0, 4)
                .mapToObj(i -> Section.closed(
                        new double[] {1, 0, -1, 0}, new double[] {0, 1, 0, -1}, new double[] {i, i, i, i}))
                .toList();
        Surface tube = Surface.through(sections);
        Basis basis = Basis.clamped(spline.family(), x);
        Family family = spline.family();
        values.addAll(List.of(0.5, 1.0, 0.0, 3.0, 1, 0, 3, 8, false, "hermite", "extra-knots", "chord", "tension"));
        values.addAll(List.of(
                x,
                y,
                new double[] {0.5, 0.5, 0.5},
                new double[] {0.25, 0.75},
                knots,
                new double[] {1, 2, 3, 4, 5, 6},
                new int[] {1}));
        values.addAll(List.of(
                points,
                new double[][] {x, y},
                new double[][] {y, y, y, y},
                new double[][] {{0, 1}, {0, 1}},
                new double[][] {{1, 1, 1}},
                new double[][] {x, x, x},
                new double[3][2],
                new double[] {0.5}));
        values.add(IntStream.range(0, 4)
                .mapToObj(i ->
                        Stream.of(points).map(p -> new double[] {p[0], p[1], i}).toArray(double[][]::new))
                .toArray(double[][][]::new));
        values.addAll(
                List.of(spline, Samples.of(x, y), family, Points.open(x, y).withCorners(1)));
        values.addAll(List.of(
                new HermitePoint(0, 0, 1, 0),
                new HermitePoint(1, 1, 1, 0),
                basis,
                basis.functions(3).get(0)));
        values.addAll(List.of(
                Points.open(x, y),
                Curve.through(Points.open(x, y, x)),
                nurbs,
                drawing,
                tube,
                Mesher.grid(4, 8).withCaps()));
        values.addAll(List.of(
                sections,
                List.of(spline, spline),
                List.of(1),
                List.of("note"),
                Optional.empty(),
                basis.series(1, 2, 3, 4, 5, 6).hermiteForm()));
        values.addAll(List.of(
                Catalog.installed().strategies().named("hermite"),
                Parametrizations.power(0.25),
                Catalog.installed().families()));
        values.addAll(List.of(
                new StringBuilder(),
                new ByteArrayOutputStream(),
                new ByteArrayInputStream(dxf.toString().getBytes(StandardCharsets.UTF_8)),
                folder.resolve("file")));
        values.addAll(List.of(
                (Executor) Runnable::run,
                getClass().getClassLoader(),
                ModuleLayer.boot(),
                java.util.ServiceLoader.load(Family.class),
                (Function<Object, Object>) any -> nurbs));
    }

    List<Object> of(Type type) {
        return values.stream().filter(value -> fits(type, value)).toList();
    }

    Optional<Call> working(Executable member) {
        return Optional.ofNullable(working.get(member));
    }

    /** Gives a call that works, or else one whose arguments are at least of the right types. */
    Optional<Call> any(Executable member) {
        List<List<Object>> choices = choices(member);
        return working(member)
                .or(() -> choices.contains(List.of())
                        ? Optional.empty()
                        : Optional.of(new Call(
                                member, choices.stream().map(all -> all.get(0)).toList())));
    }

    private List<List<Object>> choices(Executable member) {
        boolean receives = member instanceof Method && !Modifier.isStatic(member.getModifiers());
        return Stream.concat(
                        receives ? Stream.of(member.getDeclaringClass()) : Stream.empty(),
                        Stream.of(member.getGenericParameterTypes()))
                .map(this::of)
                .toList();
    }

    private void search(Executable member) throws ReflectiveOperationException {
        List<List<Object>> all = com.google.common.collect.Lists.cartesianProduct(choices(member));
        for (List<Object> arguments : all.subList(0, Math.min(all.size(), MOST_TRIES))) {
            Call call = new Call(member, arguments);
            Object outcome = call.outcome();
            if (!(outcome instanceof Thrown)) {
                working.put(member, call);
                keep(outcome);
                return;
            }
        }
    }

    private void keep(Object result) {
        if (result instanceof Optional<?> optional) {
            optional.ifPresent(this::keep);
        } else if (result instanceof List<?> list && !list.isEmpty()) {
            keep(list.get(0));
        } else if (result != null
                && result.getClass().getName().startsWith("dev.batten.")
                && of(result.getClass()).isEmpty()) {
            values.add(result);
            values.add(List.of(result));
        }
    }

    private static boolean fits(Type type, Object value) {
        if (type instanceof ParameterizedType generic) {
            return fits(generic.getRawType(), value)
                    && (!(value instanceof List<?> list) || fits(generic.getActualTypeArguments()[0], list.get(0)));
        }
        if (type instanceof java.lang.reflect.WildcardType wildcard) {
            return fits(wildcard.getUpperBounds()[0], value);
        }
        if (type instanceof java.lang.reflect.TypeVariable<?> variable) {
            return fits(variable.getBounds()[0], value);
        }
        return type instanceof Class<?> plain
                && MethodType.methodType(plain).wrap().returnType().isInstance(value);
    }

    /** Copies arrays, which a call may write to, and rewinds a stream. */
    static Object fresh(Object value) {
        if (value instanceof Object[] array) {
            Object[] copy = array.clone();
            Arrays.setAll(copy, i -> fresh(array[i]));
            return copy;
        }
        if (value instanceof ByteArrayInputStream in) {
            in.reset();
        }
        return value instanceof double[] numbers ? numbers.clone() : value;
    }
}
