package org.bezout.report;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** How much of a long number or text a medium shows. What is left out is always marked. */
record Room(int digits, int characters, Words words) {
    private static final int DIGITS_IN_A_LINE = 64;
    private static final Pattern DIGITS = Pattern.compile("\\d{20,}+");

    static Room terminal(Words words) {
        return new Room(DIGITS_IN_A_LINE, 1500, words);
    }

    /** For one entry among many. */
    static Room listing(Words words) {
        return new Room(DIGITS_IN_A_LINE, 600, words);
    }

    static Room page(Words words) {
        return new Room(2000, 20_000, words);
    }

    /** A sentence is unreadable around numbers of several lines, however much room there is. */
    Room forProse() {
        return new Room(DIGITS_IN_A_LINE, characters, words);
    }

    /** A long number keeps its two ends, and says how many digits it has. */
    String fit(String text) {
        return text.length() <= digits ? text : clip(DIGITS.matcher(text).replaceAll(this::ends), characters);
    }

    private String ends(MatchResult match) {
        String number = match.group();
        int kept = digits / 3;
        return number.length() <= digits
                ? number
                : words.say(
                        "digits", number.substring(0, kept), number.substring(number.length() - kept), number.length());
    }

    static String clip(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most) + "…";
    }
}
