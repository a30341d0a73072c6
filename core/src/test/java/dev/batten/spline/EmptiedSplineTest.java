package dev.batten.spline;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class EmptiedSplineTest {
    @Test
    void aSplineThatLostItsTransientFieldsSaysHowToSendIt() throws IllegalAccessException {
        Spline spline = Splines.interpolate(new double[] {0, 1, 3}, new double[] {0, 1, 9});
        for (Field field : Spline.class.getDeclaredFields()) {
            if (Modifier.isTransient(field.getModifiers())) {
                field.setAccessible(true);
                field.set(spline, field.getType().isPrimitive() ? 0.0 : null);
            }
        }
        for (Executable use : List.<Executable>of(
                () -> spline.value(0),
                () -> spline.value(2),
                () -> spline.values(new double[] {1, 2}),
                () -> spline.integral(0, 1),
                () -> spline.withExtrapolation(Extrapolation.HOLD),
                spline::inverse,
                spline::domain,
                spline::knots,
                spline::toString)) {
            String message = assertThrows(IllegalStateException.class, use).getMessage();
            assertTrue(message.contains("Kryo") && message.contains("JavaSerializer"), message);
        }
    }
}
