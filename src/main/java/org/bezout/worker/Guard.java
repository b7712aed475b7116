package org.bezout.worker;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Refuses what a submission may not use, and keeps its reflection to its own classes and java.math. */
public final class Guard {
    /** What the student's code gets in place of the thing it asked for. */
    static final class Refusal extends SecurityException {
        private static final long serialVersionUID = 1L;

        Refusal(String what) {
            super(what);
        }
    }

    private Guard() {}

    @SuppressWarnings("DoNotCallSuggester") // Instrumented code calls it in order to throw.
    public static void refuse(String what) {
        throw new Refusal(what);
    }

    /** Comes before any reflective use of a class or a member. */
    public static void check(@Nullable Object subject) {
        Class<?> type = subject instanceof Member member ? member.getDeclaringClass() : (Class<?>) subject;
        if (type != null && !UnitLoader.defined(type) && !isMath(type.getName())) {
            throw new Refusal(type.getName());
        }
    }

    private static boolean isMath(String name) {
        return name.startsWith("java.math.");
    }

    public static Class<?> forName(String name, Class<?> caller) throws ClassNotFoundException {
        check(Class.forName(name, false, caller.getClassLoader()));
        return Class.forName(name, true, caller.getClassLoader());
    }

    public static @Nullable Object invoke(Method method, @Nullable Object receiver, Object[] arguments, int place)
            throws ReflectiveOperationException {
        check(method);
        Method standIn = LibraryCalls.standIn(method);
        if (standIn == null) {
            if (UnitLoader.defined(method.getDeclaringClass())) {
                method.setAccessible(true);
            }
            return method.invoke(receiver, arguments);
        }
        Object[] all = new Object[arguments.length + 2];
        all[0] = receiver;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        all[all.length - 1] = place;
        return standIn.invoke(null, all);
    }

    /** Comes after any look-up of a method handle, and gives the handle to use. */
    public static MethodHandle found(MethodHandle handle, int place) throws IllegalAccessException {
        Member member = MethodHandles.reflectAs(Member.class, handle);
        check(member);
        Method standIn = LibraryCalls.standIn(member);
        if (standIn == null || Modifier.isStatic(member.getModifiers())) {
            return handle;
        }
        return MethodHandles.insertArguments(
                MethodHandles.lookup().unreflect(standIn), standIn.getParameterCount() - 1, place);
    }
}
