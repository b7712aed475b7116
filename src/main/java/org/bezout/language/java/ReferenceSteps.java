package org.bezout.language.java;

import java.lang.reflect.Method;
import java.util.List;
import org.bezout.io.Resources;
import org.bezout.language.java.compiler.Instrumenter;
import org.bezout.language.java.compiler.SolutionMethods;
import org.bezout.wire.Datum;
import org.bezout.worker.StepCounter;

/** How many steps the reference solution takes, counted as a student's would be but in the grader's own JVM. */
public final class ReferenceSteps {
    private static final String PACKAGE = "org.bezout.reference.";
    private static final ClassLoader COUNTING = new Counting();

    private ReferenceSteps() {}

    /** For the task's method of {@code Solution}, with these arguments in its order. Safe for many threads. */
    public static long count(String task, List<Datum> arguments) {
        Method declared = SolutionMethods.forTask(task);
        try {
            Class<?> reference = COUNTING.loadClass(PACKAGE + "ReferenceSolution");
            return StepCounter.count(reference.getMethod(declared.getName(), declared.getParameterTypes()), arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives instrumented copies of the reference's classes. */
    private static final class Counting extends ClassLoader {
        Counting() {
            super(ReferenceSteps.class.getClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = name.startsWith(PACKAGE)
                    ? findLoadedClass(name)
                    : getParent().loadClass(name);
            if (known != null) {
                return known;
            }
            String path = name.substring("org.bezout.".length()).replace('.', '/') + ".class";
            byte[] counting = Instrumenter.countingSteps(Resources.bytes(path));
            return defineClass(name, counting, 0, counting.length);
        }
    }
}
