package org.bezout.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A language that Bezout speaks. */
public enum Lang {
    EN,
    RU;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Lang> of(String code) {
        return Arrays.stream(values())
                .filter(lang -> lang.code().equalsIgnoreCase(code))
                .findFirst();
    }
}
