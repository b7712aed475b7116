package org.bezout.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The spelling of enum constants in files: {@code WRONG_ANSWER} is {@code wrong-answer}. */
public final class Ids {
    private Ids() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Optional<E> find(Class<E> type, String id) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(id))
                .findFirst();
    }
}
