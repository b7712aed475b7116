package org.bezout.language.java.compiler;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.bezout.api.Solution;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** The methods of {@link Solution}, each of which is named after its task. */
public final class SolutionMethods {
    static final String INTERFACE = Type.getInternalName(Solution.class);

    private static final List<Method> ALL =
            Arrays.stream(Solution.class.getMethods()).filter(Method::isDefault).toList();

    private SolutionMethods() {}

    public static Method forTask(String task) {
        return ALL.stream()
                .filter(method -> task(method).equals(task))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(task));
    }

    static @Nullable Method overriddenBy(Body body) {
        for (Method method : ALL) {
            if ((method.getName() + Type.getMethodDescriptor(method)).startsWith(body.signature())) {
                return method;
            }
        }
        return null;
    }

    static String task(Method method) {
        StringBuilder id = new StringBuilder();
        for (char letter : method.getName().toCharArray()) {
            id.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return id.toString();
    }
}
