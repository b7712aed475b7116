package org.bezout.text;

import java.util.Optional;

/** A language that Bezout speaks. */
public enum Lang {
    EN,
    RU;

    public String code() {
        return Ids.of(this);
    }

    public static Optional<Lang> of(String code) {
        return Ids.find(Lang.class, code);
    }
}
