package org.bezout.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Turns the bytes of a file that a person saved into text. */
public final class TextDecoding {
    private TextDecoding() {}

    /** Reads UTF-8, UTF-16, UTF-32 or CP1251, drops a byte-order mark, and ends every line with a line feed. */
    public static String decode(byte[] bytes) {
        String text = characters(bytes);
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String characters(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        boolean bigEndian = holdsHighBytes(bytes, 0);
        if (bigEndian != holdsHighBytes(bytes, 1)) {
            return new String(bytes, bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            String damaged = new String(bytes, StandardCharsets.UTF_8);
            return isMostlyIntact(damaged) ? damaged : new String(bytes, Charset.forName("windows-1251"));
        }
    }

    /** Hardly any letter of CP1251 text survives being read as UTF-8; all but a few of damaged UTF-8 do. */
    private static boolean isMostlyIntact(String utf8) {
        long lost = utf8.chars().filter(c -> c == '\uFFFD').count();
        return utf8.chars().filter(c -> c > 0x7F).count() > 4 * lost;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }

    /** In UTF-16, every other byte of Latin, Greek or Cyrillic text is 0 to 4, which other text never holds. */
    private static boolean holdsHighBytes(byte[] bytes, int offset) {
        int end = Math.min(bytes.length, 4096);
        int high = 0;
        for (int i = offset; i < end; i += 2) {
            high += bytes[i] >= 0 && bytes[i] <= 4 ? 1 : 0;
        }
        return bytes.length % 2 == 0 && high > end / 4;
    }
}
