package org.bezout.worker;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bezout.wire.Datum;

/** Loads classes that were compiled together. A new loader gives them fresh static fields. */
final class UnitLoader extends ClassLoader {
    /** The classes with static fields whose initialisers have run. */
    final List<Class<?>> initialised = Collections.synchronizedList(new ArrayList<>());

    private final Datum.Struct classes;
    private final Map<String, Executable> found = new HashMap<>();

    /** Takes a struct of [file index, class file] by binary name. */
    UnitLoader(Datum unit) {
        super(getPlatformClassLoader());
        classes = (Datum.Struct) unit;
    }

    static boolean defined(Class<?> type) {
        return type.getClassLoader() instanceof UnitLoader;
    }

    /** The student's classes come first, so a name that the guards took for theirs never means one of the JDK's. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!(classes.get(name) instanceof Datum.Seq entry)) {
            return getParent().loadClass(name);
        }
        Class<?> loaded = findLoadedClass(name);
        byte[] bytes = ((Datum.Bytes) entry.items().get(1)).value();
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }

    /** Whether a call can have changed anything that a static field leads to. If not, compiled code is worth keeping. */
    boolean holdsState() {
        try {
            for (Class<?> owner : new ArrayList<>(initialised)) {
                for (Field field : owner.getDeclaredFields()) {
                    if (Modifier.isStatic(field.getModifiers()) && !isConstant(field)) {
                        return true;
                    }
                }
            }
            return false;
        } catch (LinkageError | OutOfMemoryError unknown) {
            return true;
        }
    }

    private static boolean isConstant(Field field) {
        Class<?> type = field.getType();
        return Modifier.isFinal(field.getModifiers())
                && (type.isPrimitive() || type == String.class || type == BigInteger.class);
    }

    /** The method or constructor written as {@code pkg.Class#name(descriptors of parameters)}. */
    Executable executable(String reference) throws ReflectiveOperationException {
        Executable known = found.get(reference);
        if (known != null) {
            return known;
        }
        int hash = reference.indexOf('#');
        Class<?> owner = loadClass(reference.substring(0, hash));
        String wanted = reference.substring(hash + 1);
        Executable[] all = wanted.startsWith("<init>") ? owner.getDeclaredConstructors() : owner.getDeclaredMethods();
        for (Executable candidate : all) {
            if (!candidate.isSynthetic() && signature(candidate).equals(wanted)) {
                candidate.setAccessible(true);
                found.put(reference, candidate);
                return candidate;
            }
        }
        throw new NoSuchMethodException(reference);
    }

    static String signature(Executable executable) {
        StringBuilder text = new StringBuilder(executable instanceof Method ? executable.getName() : "<init>");
        text.append('(');
        for (Class<?> parameter : executable.getParameterTypes()) {
            text.append(parameter.descriptorString());
        }
        return text.append(')').toString();
    }

    /** The innermost line of the student's own in the exception's trace. */
    int place(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (classes.get(frame.getClassName()) instanceof Datum.Seq entry && frame.getLineNumber() > 0) {
                return Places.of((int) Data.number(entry.items().get(0)), frame.getLineNumber());
            }
        }
        return Places.NONE;
    }
}
