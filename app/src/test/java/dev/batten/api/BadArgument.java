package dev.batten.api;

import dev.batten.api.Specimens.Call;
import dev.batten.api.Specimens.Thrown;
import java.lang.reflect.Executable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A call in which one argument is null or NaN, or holds such an entry. */
record BadArgument(Call call, int parameter, String fault) {
    /** Prints how each call ends that has a working counterpart. On release 1.0.0, that gives arguments-1.txt. */
    public static void main(String[] folder) throws Exception {
        Specimens specimens = new Specimens(Path.of(folder[0]), List.of());
        for (Executable member : Exported.members()) {
            for (BadArgument bad :
                    specimens.working(member).map(BadArgument::allIn).orElse(List.of())) {
                Object outcome = bad.call.outcome();
                System.out.println(bad.key() + " "
                        + (outcome instanceof Thrown thrown
                                ? thrown.cause().getClass().getName()
                                : "answers"));
            }
        }
    }

    static List<BadArgument> allIn(Call call) {
        List<BadArgument> all = new ArrayList<>();
        for (int k = 0; k < call.member().getParameterCount(); k++) {
            Object good = call.argument(k);
            if (!call.member().getParameterTypes()[k].isPrimitive()) {
                all.add(new BadArgument(call.with(k, null), k, "null"));
            }
            if (good instanceof Object[] || good instanceof List) {
                all.add(new BadArgument(call.with(k, withNullEntry(good)), k, "null-entry"));
            }
            if (call.member().getParameterTypes()[k].getTypeName().startsWith("double")) {
                all.add(new BadArgument(call.with(k, withNaN(good)), k, "NaN"));
            }
        }
        return all;
    }

    String key() {
        return Exported.signature(call.member()) + "#" + parameter + ":" + fault;
    }

    String name() {
        return call.member().getParameters()[parameter].getName();
    }

    private static Object withNullEntry(Object good) {
        Object[] entries = good instanceof List<?> list ? list.toArray() : ((Object[]) good).clone();
        entries[0] = null;
        return good instanceof List ? Arrays.asList(entries) : entries;
    }

    private static Object withNaN(Object good) {
        Object copy = Specimens.fresh(good);
        if (copy instanceof Object[] rows) {
            rows[0] = withNaN(rows[0]);
        } else if (copy instanceof double[] numbers) {
            numbers[0] = Double.NaN;
        }
        return copy instanceof Double ? (Object) Double.NaN : copy;
    }
}
