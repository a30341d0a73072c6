package dev.batten.app.plugins;

import dev.batten.app.fault.BadData;
import dev.batten.plugin.Plugin;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Stands between Batten and a provider from a JAR, so that a fault in the provider is laid at its door. */
final class Guard implements InvocationHandler {
    private final Entry entry;

    private Guard(Entry entry) {
        this.entry = entry;
    }

    /** Gives a provider that throws BadData where the entry's throws, or answers null, NaN or infinity. */
    static Plugin around(Entry entry) {
        Class<?>[] service = {entry.kind().service};
        return (Plugin) Proxy.newProxyInstance(Guard.class.getClassLoader(), service, new Guard(entry));
    }

    @Override
    public Object invoke(Object proxy, Method method, Object @Nullable [] given) throws IllegalAccessException {
        Object[] arguments = given == null ? new Object[0] : given;
        if (method.getName().equals("equals")) {
            return proxy == arguments[0];
        }
        Object result;
        try {
            result = method.invoke(entry.provider(), arguments);
        } catch (InvocationTargetException e) {
            Throwable cause = e.getTargetException();
            // Unlike a family, the others may refuse their input. BadData is from the guard of a family that they use.
            if (cause instanceof BadData
                    || (cause instanceof IllegalArgumentException && entry.kind() != Kind.FAMILY)) {
                throw (RuntimeException) cause;
            }
            if (cause instanceof OutOfMemoryError memory) {
                throw memory;
            }
            LoggerFactory.getLogger(Guard.class).debug("{} threw", entry, cause);
            throw fault(method, arguments, "threw " + cause);
        }
        if (entry.kind() == Kind.FAMILY && method.getName().equals("values")) {
            // The batch call answers in its last argument.
            double[] out = (double[]) arguments[arguments.length - 1];
            for (int j = 0; j < (int) arguments[2]; j++) {
                if (!Double.isFinite(out[j])) {
                    throw fault(method, arguments, "gave " + out[j] + " at t = " + ((double[]) arguments[0])[j]);
                }
            }
        }
        boolean absent = result == null && method.getReturnType() != void.class;
        if (absent || (!finite(result) && Arrays.stream(arguments).allMatch(Guard::finite))) {
            throw fault(
                    method, arguments, "gave " + (result instanceof double[] ? "a value that is not finite" : result));
        }
        return result;
    }

    private static boolean finite(@Nullable Object value) {
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).allMatch(Double::isFinite);
        }
        return !(value instanceof Double number) || Double.isFinite(number);
    }

    private BadData fault(Method method, Object[] arguments, String outcome) {
        String numbers = Arrays.stream(arguments)
                .filter(Number.class::isInstance)
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        return new BadData(
                "the %s is faulty: %s(%s) %s; choose another, or %s",
                entry,
                method.getName(),
                numbers,
                outcome,
                entry.kind() == Kind.FAMILY ? "examine it with 'batten plugins --check'" : "see where with --verbose");
    }
}
