package org.bezout.worker;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that the current call gives to the constants at the top of a script. */
public final class Constants {
    private static final Map<String, Object> GIVEN = new HashMap<>();

    private Constants() {}

    /** The value to store in the variable with this key, the class's name and the field's joined by a dot. */
    public static Object choose(Object written, String key) {
        return GIVEN.getOrDefault(key, written);
    }

    static void give(Class<?> owner, String field, @Nullable Object value) {
        if (value != null) {
            GIVEN.put(owner.getName() + "." + field, value);
        }
    }

    static void clear() {
        GIVEN.clear();
    }
}
