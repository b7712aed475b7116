package org.bezout.worker;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Makes instances of the student's classes. */
final class Instances {
    private Instances() {}

    /** A list is the parts of a pair, or else the one argument of something like a polynomial. */
    static Object fromList(Class<?> type, List<Datum> items) throws ReflectiveOperationException {
        Object whole = tryMake(type, List.of(new Datum.Seq(items)));
        return whole != null ? whole : make(type, items);
    }

    /** Uses a constructor that the arguments fit, or else sets one field to each; with none, makes a holder. */
    static Object make(Class<?> type, List<Datum> arguments) throws ReflectiveOperationException {
        Object made = tryMake(type, arguments);
        if (made != null) {
            return made;
        }
        Constructor<?> simplest = null;
        for (Constructor<?> candidate : constructors(type)) {
            if (simplest == null || candidate.getParameterCount() < simplest.getParameterCount()) {
                simplest = candidate;
            }
        }
        List<Field> fields = Results.fields(type, false);
        boolean fillsFields =
                simplest != null && simplest.getParameterCount() == 0 && fields.size() == arguments.size();
        if (simplest == null || !(arguments.isEmpty() || fillsFields)) {
            throw Arguments.mismatch(type);
        }
        List<@Nullable Object> blanks = new ArrayList<>();
        for (Type parameter : parameters(simplest)) {
            blanks.add(Arguments.blank(parameter));
        }
        Object instance = construct(simplest, blanks);
        for (int i = 0; i < arguments.size(); i++) {
            if (UnitLoader.defined(fields.get(i).getType())) {
                throw Arguments.mismatch(type);
            }
            fields.get(i)
                    .set(
                            instance,
                            Arguments.convert(arguments.get(i), fields.get(i).getGenericType()));
        }
        return instance;
    }

    private static @Nullable Object tryMake(Class<?> type, List<Datum> arguments) throws ReflectiveOperationException {
        Halt tooWide = null;
        for (Constructor<?> candidate : constructors(type)) {
            List<Type> parameters = parameters(candidate);
            if (parameters.size() != arguments.size() || wrapsOwnClass(parameters, arguments)) {
                continue;
            }
            try {
                return construct(candidate, convert(arguments, parameters));
            } catch (Halt misfit) {
                tooWide = misfit.outcome == Outcome.TOO_WIDE ? misfit : tooWide;
            }
        }
        if (tooWide != null) {
            throw tooWide;
        }
        return null;
    }

    /** Such as a copy constructor, for which the search for a fitting constructor would never end. */
    private static boolean wrapsOwnClass(List<Type> parameters, List<Datum> arguments) {
        return parameters.size() == 1
                && parameters.get(0) instanceof Class<?> type
                && UnitLoader.defined(type)
                && !(arguments.get(0) instanceof Datum.Struct);
    }

    /** In an order that does not depend on the JVM, those that take text last. */
    private static Collection<Constructor<?>> constructors(Class<?> type) {
        Map<String, Constructor<?>> ordered = new TreeMap<>();
        if (!Modifier.isAbstract(type.getModifiers()) && !type.isEnum()) {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                String signature = UnitLoader.signature(constructor);
                ordered.put(signature.contains("String;") + signature, constructor);
            }
        }
        return ordered.values();
    }

    static List<@Nullable Object> convert(List<Datum> arguments, List<Type> parameters)
            throws ReflectiveOperationException {
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            values.add(Arguments.convert(arguments.get(i), parameters.get(i)));
        }
        return values;
    }

    /** The parameters as the student wrote them, without an inner class's enclosing instance. */
    static List<Type> parameters(Constructor<?> constructor) {
        if (constructor.getDeclaringClass().isEnum()) {
            return List.of();
        }
        List<Type> types = Arrays.asList(constructor.getGenericParameterTypes());
        boolean withOuter = isInner(constructor.getDeclaringClass()) && types.size() == constructor.getParameterCount();
        return withOuter ? types.subList(1, types.size()) : types;
    }

    static Object construct(Constructor<?> constructor, List<@Nullable Object> values)
            throws ReflectiveOperationException {
        Class<?> type = constructor.getDeclaringClass();
        if (type.isEnum()) {
            return type.getEnumConstants()[0];
        }
        List<@Nullable Object> all = new ArrayList<>(values);
        if (isInner(type)) {
            all.add(0, make(type.getDeclaringClass(), List.of()));
        }
        constructor.setAccessible(true);
        return constructor.newInstance(all.toArray());
    }

    /** An instance on which no constructor has run, for a method that uses none of its fields. */
    static Object unconstructed(Class<?> type) throws ReflectiveOperationException {
        Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        unsafe.setAccessible(true);
        return unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type);
    }

    private static boolean isInner(Class<?> type) {
        return !Modifier.isStatic(type.getModifiers()) && type.isMemberClass();
    }
}
