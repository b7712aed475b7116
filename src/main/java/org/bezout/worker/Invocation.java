package org.bezout.worker;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** One call of a target, and what it left behind. */
final class Invocation {
    /** A table that is larger than this is not an answer, and is left out of the state. */
    private static final int MAX_STATE_BYTES = 1 << 18;

    private final Target target;
    private final UnitLoader loader;
    private List<@Nullable Object> values = List.of();
    private @Nullable Object receiver;

    Invocation(Target target, UnitLoader loader) {
        this.target = target;
        this.loader = loader;
    }

    @Nullable
    Object run(List<Datum> arguments, String input) throws ReflectiveOperationException {
        Constructor<?> constructor =
                target.constructor().isEmpty() ? null : (Constructor<?>) loader.executable(target.constructor());
        Method method = target.method().isEmpty() ? null : (Method) loader.executable(target.method());
        List<Type> parameters = new ArrayList<>(constructor == null ? List.of() : Instances.parameters(constructor));
        int first = parameters.size();
        if (method != null && target.script()) {
            return runScript(constructor, method, arguments, input);
        }
        if (method != null) {
            Collections.addAll(parameters, method.getGenericParameterTypes());
        }
        List<Datum> given = method != null && method.isVarArgs() ? gathered(arguments, parameters.size()) : arguments;
        if (given.size() < parameters.size()
                || given.size() > parameters.size() + target.constants().size()) {
            throw new Halt(Outcome.MISMATCH, "");
        }
        List<Datum> forFields = given.subList(parameters.size(), given.size());
        // A constructor may already need a static modulus.
        store(forFields, true);
        values = Instances.convert(given, parameters);
        if (constructor != null) {
            receiver = Instances.construct(constructor, values.subList(0, first));
        } else if (method != null && !Modifier.isStatic(method.getModifiers())) {
            receiver = Instances.unconstructed(method.getDeclaringClass());
        }
        store(forFields, false);
        return method == null
                ? receiver
                : method.invoke(receiver, values.subList(first, values.size()).toArray());
    }

    private void store(List<Datum> arguments, boolean statics) throws ReflectiveOperationException {
        for (int i = 0; i < arguments.size(); i++) {
            String name = target.constants().get(i);
            int dot = name.lastIndexOf('.');
            Field field = loader.loadClass(name.substring(0, dot)).getDeclaredField(name.substring(dot + 1));
            if (Modifier.isStatic(field.getModifiers()) == statics && !(arguments.get(i) instanceof Datum.Null)) {
                field.setAccessible(true);
                field.set(receiver, Arguments.convert(arguments.get(i), field.getGenericType()));
            }
        }
    }

    /** Puts loose trailing arguments into the list that a variable-arity parameter takes. */
    private static List<Datum> gathered(List<Datum> arguments, int parameters) {
        int last = parameters - 1;
        if (arguments.size() < last || (arguments.size() == parameters && arguments.get(last) instanceof Datum.Seq)) {
            return arguments;
        }
        List<Datum> gathered = new ArrayList<>(arguments.subList(0, last));
        gathered.add(new Datum.Seq(arguments.subList(last, arguments.size())));
        return gathered;
    }

    private @Nullable Object runScript(
            @Nullable Constructor<?> constructor, Method main, List<Datum> arguments, String input)
            throws ReflectiveOperationException {
        if (arguments.size() > target.constants().size()) {
            throw new Halt(Outcome.MISMATCH, "");
        }
        values = new ArrayList<>();
        Class<?> owner = main.getDeclaringClass();
        for (Datum argument : arguments) {
            String name = target.constants().get(values.size());
            Object value = argument instanceof Datum.Null
                    ? null
                    : Arguments.convert(argument, owner.getDeclaredField(name).getGenericType());
            values.add(value);
            Constants.give(owner, name, value);
        }
        receiver = constructor == null ? null : Instances.construct(constructor, List.of());
        if (main.getParameterCount() == 0) {
            return main.invoke(receiver);
        }
        StringTokenizer tokens = new StringTokenizer(input);
        String[] words = new String[tokens.countTokens()];
        for (int i = 0; i < words.length; i++) {
            words[i] = tokens.nextToken();
        }
        return main.invoke(receiver, (Object) words);
    }

    Datum arguments() {
        List<Datum> items = new ArrayList<>();
        for (Object value : values) {
            Datum datum = plain(value);
            items.add(datum == null ? Datum.NULL : datum);
        }
        return new Datum.Seq(items);
    }

    /** The fields by their names; a name that is taken gets its class's in front. */
    Datum state() throws IllegalAccessException {
        List<Field> fields = receiver == null ? new ArrayList<>() : Results.fields(receiver.getClass(), false);
        for (Class<?> type : new ArrayList<>(loader.initialised)) {
            if (!type.isEnum()) {
                fields.addAll(Results.fields(type, true));
            }
        }
        Map<String, Datum> state = new LinkedHashMap<>();
        for (Field field : fields) {
            Datum datum = plain(field.get(receiver));
            if (datum != null && state.putIfAbsent(field.getName(), datum) != null) {
                state.put(field.getDeclaringClass().getSimpleName() + "." + field.getName(), datum);
            }
        }
        return new Datum.Struct(state);
    }

    private static @Nullable Datum plain(@Nullable Object value) {
        try {
            return Results.isPlain(value) ? Results.of(value, MAX_STATE_BYTES) : null;
        } catch (Halt | IllegalAccessException | RuntimeException | StackOverflowError unreadable) {
            return null;
        }
    }
}
