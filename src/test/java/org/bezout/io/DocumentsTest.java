package org.bezout.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bezout.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    private static Node read(String name, String text) {
        return Documents.read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> map = new TreeMap<>();
            mapping.entries().forEach(entry -> map.put(entry.key(), plain(entry.value())));
            return map;
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(DocumentsTest::plain).toList();
        }
        return node instanceof Node.Scalar scalar ? scalar.text() : null;
    }

    @Test
    void scalarsStayAsWrittenWithTheirLines() {
        Node.Mapping root = (Node.Mapping) read("a.yaml", "a: 010\r\n\r\nb: 1e20\r\nc:\r\nd: 'null'");
        assertThat(root.entries())
                .extracting(Node.Entry::value)
                .containsExactly(
                        new Node.Scalar("010", 1),
                        new Node.Scalar("1e20", 3),
                        new Node.Null(4),
                        new Node.Scalar("null", 5));
    }

    @Test
    void jsonTakesLongNumbersAndTheTypographicMinus() {
        String digits = "7".repeat(5000);
        assertThat(plain(Documents.json("[" + digits + ", −5, 010, \"−5\"]")))
                .isEqualTo(List.of(digits, "-5", "10", "−5"));
    }

    @Test
    void anchorsAliasesAndMergeKeysWork() {
        Node root = read("a.yaml", "x: &x {p: &p 7, q: 1}\ny: {q: 2, <<: *x}\nz: *p");
        assertThat(plain(root)).hasToString("{x={p=7, q=1}, y={p=7, q=2}, z=7}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yaml", "a.JSON"})
    void everyDuplicateKeyIsNamed(String name) {
        assertThatThrownBy(() -> read(name, "{\"a\": 1,\n\"a\": 2,\n\"b\": 1, \"b\": 1}"))
                .hasMessageContaining(name + ":2: The key \"a\" is already given on line 1")
                .hasMessageContaining(name + ":3: The key \"b\"");
    }

    static List<String[]> refused() {
        StringBuilder bomb = new StringBuilder("a0: &a0 []\n");
        for (int i = 1; i < 40; i++) {
            bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
        }
        return List.of(
                new String[] {"aliases repeat more", "a.yaml", bomb.toString()},
                new String[] {"has no anchor", "a.yaml", "a: &a [*a]"},
                new String[] {"50 levels", "a.yaml", "[".repeat(100_000)},
                new String[] {"50 levels", "a.json", "[".repeat(100_000)},
                new String[] {"100000 digits", "a.yaml", "a: " + "9".repeat(1_000_000)},
                new String[] {"100000 digits", "a.yaml", "a: " + "9".repeat(100_002)},
                new String[] {"100000 digits", "a.json", "9".repeat(1_000_000)},
                new String[] {"1000000 values", "a.json", "[" + "1,".repeat(1_000_000) + "1]"},
                new String[] {"16 MB", "a.yaml", " ".repeat(Documents.MAX_BYTES + 1)},
                new String[] {"a.yaml:2: YAML does not allow a tab", "a.yaml", "a:\n\tb: 1"},
                new String[] {"a.yaml:2: The character U+0007", "a.yaml", "a:\n  b: \u0007"},
                new String[] {"a.yaml:3: A second document", "a.yaml", "a: 1\n---\nb: 1"},
                new String[] {"a.json:2: This is not valid JSON", "a.json", "{\n\"a\" 1}"});
    }

    @ParameterizedTest(name = "{1}: {0}")
    @MethodSource("refused")
    void hostileOrBrokenDocumentsAreRefusedClearly(String message, String name, String text) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1251,false"
    })
    void everyEncodingGivesTheSameText(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "name: Соотношение Безу\r\n").getBytes(Charset.forName(charset));
        assertThat(TextDecoding.decode(bytes)).isEqualTo("name: Соотношение Безу\n");
    }

    @Test
    void aStrayZeroByteLeavesUtf8AsItIs() {
        assertThat(TextDecoding.decode("НОД = 1\0 ".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("НОД = 1\0 ");
    }

    @Test
    void oneDamagedLetterDoesNotGarbleTheRest() {
        byte[] bytes = "Соотношение Безу".getBytes(StandardCharsets.UTF_8);
        assertThat(TextDecoding.decode(Arrays.copyOf(bytes, bytes.length - 1))).isEqualTo("Соотношение Без\uFFFD");
        assertThat(TextDecoding.decode("Её НОД".getBytes(Charset.forName("windows-1251"))))
                .isEqualTo("Её НОД");
    }

    @Test
    void noBreakSpacesIndentAsSpacesDo() {
        assertThat(plain(read("a.yaml", "a:\n\u00A0\u00A0b:\u00A01"))).isEqualTo(Map.of("a", Map.of("b", "1")));
    }

    @Test
    void plainDataIsWrittenOnOneLine() {
        assertThat(Json.write(Map.of("a", Arrays.asList("x\n", true, null, new BigDecimal("1E+2"), 3))))
                .isEqualTo("{\"a\":[\"x\\n\",true,null,100,3]}");
    }
}
