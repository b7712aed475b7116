package org.bezout.worker;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.bezout.wire.Datum;

/** Counts the steps of a call to trusted, instrumented code in the current process. */
public final class StepCounter {
    private StepCounter() {}

    /** The steps that making a receiver and calling the method take, whether it returns or throws. */
    public static synchronized long count(Method method, List<Datum> arguments) throws ReflectiveOperationException {
        Meter.start(Long.MAX_VALUE, false);
        Object[] values = Instances.convert(arguments, List.of(method.getGenericParameterTypes()))
                .toArray();
        try {
            method.invoke(method.getDeclaringClass().getConstructor().newInstance(), values);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
        }
        return Meter.steps();
    }
}
