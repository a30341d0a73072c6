package dev.batten.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Batten 1.0.0 as a peer: its own JARs, from the folder that {@code bench/run} names, in a class loader of their own.
 */
final class Release {
    private static final Path LIB = Path.of(System.getProperty("batten.release"));

    /** Its launcher. */
    static final Path BATTEN = LIB.resolveSibling("bin").resolve("batten");

    private static final ClassLoader LOADER = loader();
    private static final MethodHandle INTERPOLATE;
    private static final MethodHandle VALUES;

    static {
        try {
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            INTERPOLATE = lookup.unreflect(type("Splines").getMethod("interpolate", double[].class, double[].class))
                    .asType(MethodType.methodType(DoubleUnaryOperator.class, double[].class, double[].class));
            VALUES = lookup.unreflect(type("spline.Spline").getMethod("values", double[].class, double[].class))
                    .asType(MethodType.methodType(
                            void.class, DoubleUnaryOperator.class, double[].class, double[].class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the JARs in " + LIB + " are not Batten's", e);
        }
        // The first fit looks for providers through the thread's loader too, which would offer today's.
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(LOADER);
        interpolate(new double[] {0, 1}, new double[] {0, 1});
        Thread.currentThread().setContextClassLoader(own);
    }

    private Release() {}

    static DoubleUnaryOperator interpolate(double[] x, double[] y) {
        try {
            return (DoubleUnaryOperator) INTERPOLATE.invokeExact(x, y);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    static void values(DoubleUnaryOperator spline, double[] x, double[] out) {
        try {
            VALUES.invokeExact(spline, x, out);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    /** Fits by a method with its defaults. */
    static Object fit(String method, double[] x, double[] y) {
        try {
            Class<?> options = type("strategy.FitOptions");
            Class<?> samples = type("spline.Samples");
            Object fitter = type("Splines")
                    .getMethod("fitter", String.class, String.class, options)
                    .invoke(
                            null,
                            method,
                            "extra-knots",
                            options.getField("DEFAULTS").get(null));
            return type("Fitter")
                    .getMethod("fit", samples)
                    .invoke(
                            fitter,
                            samples.getMethod("of", double[].class, double[].class)
                                    .invoke(null, x, y));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return LOADER.loadClass("dev.batten." + name);
    }

    private static ClassLoader loader() {
        try (Stream<Path> files = Files.list(LIB)) {
            List<URL> jars = new ArrayList<>();
            // Without Logback it logs nothing, as today's does here.
            for (Path jar : files.filter(file -> !file.getFileName().toString().matches("(logback|batten-app).*"))
                    .toList()) {
                jars.add(jar.toUri().toURL());
            }
            return new URLClassLoader(jars.toArray(URL[]::new), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
