package org.bezout.binding;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of a course repository that holds this lab. Other labs have gcd functions of their own.
 *
 * @param lab the number in a name such as {@code lab04}; empty for the whole submission
 */
record Home(String lab) {
    static final Home EVERYWHERE = new Home("");

    private static final Pattern LAB = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:lab\\p{L}*|лаб\\p{L}*(?: работа)?|lr|лр|hw|homework)[ _.№#-]*0*(\\d{1,2})(?!\\d)");

    static Home of(String path) {
        Matcher lab = LAB.matcher(path);
        return lab.find() ? new Home(lab.group(1)) : EVERYWHERE;
    }

    /** Files that belong to no lab belong to every one. */
    boolean holds(String path) {
        Home other = of(path);
        return lab.isEmpty() || other.lab.isEmpty() || equals(other);
    }
}
