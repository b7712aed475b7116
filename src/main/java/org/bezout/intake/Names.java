package org.bezout.intake;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;

/** File names as different systems spell them. */
final class Names {
    private Names() {}

    /** Reads UTF-8 where it is valid; else CP866, as Russian Windows writes zips, unless CP1251 gives more letters. */
    static String decode(byte[] name) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(name))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            String dos = new String(name, Charset.forName("IBM866"));
            String windows = new String(name, Charset.forName("windows-1251"));
            return russianLetters(windows) > russianLetters(dos) ? windows : dos;
        }
    }

    private static long russianLetters(String name) {
        return name.chars()
                .filter(c -> (c >= 'А' && c <= 'я') || c == 'ё' || c == 'Ё')
                .count();
    }

    /** Joins the letters that macOS splits, such as й, and replaces what no part of a path may hold. */
    static String clean(String name) {
        char[] letters = Normalizer.normalize(name, Normalizer.Form.NFC).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] == '\\' || Character.isISOControl(letters[i])) {
                letters[i] = '_';
            }
        }
        return new String(letters);
    }

    static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    static String extension(String name) {
        int dot = name.lastIndexOf('.');
        // A browser adds .json to a notebook that it saves.
        return dot < 0 ? "" : lower(name).endsWith(".ipynb.json") ? "ipynb" : lower(name.substring(dot + 1));
    }

    /** The name without its ending; {@code .tar.gz} and {@code .ipynb.json} are one ending each. */
    static String stem(String name) {
        int dot = name.lastIndexOf('.');
        String stem = dot > 0 ? name.substring(0, dot) : name;
        boolean twoEndings = (stem.length() > ".tar".length() && extension(stem).equals("tar"))
                || lower(name).endsWith(".ipynb.json");
        return twoEndings ? stem(stem) : stem;
    }

    static int bytes(String name) {
        return name.getBytes(StandardCharsets.UTF_8).length;
    }

    /** Shortens a path for a message. */
    static String brief(String path) {
        return path.length() <= 200 ? path : path.substring(0, path.offsetByCodePoints(0, 100)) + "…";
    }
}
