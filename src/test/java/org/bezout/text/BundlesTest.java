package org.bezout.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BundlesTest {
    private static final Path MESSAGES = Path.of("src/main/resources/org/bezout/messages");

    static List<String> bundles() throws IOException {
        try (Stream<Path> files = Files.list(MESSAGES)) {
            return files.map(file -> file.getFileName().toString().replaceFirst("_.*", ""))
                    .distinct()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void russianHasEveryMessageWithTheSamePlaceholders(String bundle) throws IOException {
        assertThat(placeholders(bundle + "_ru")).isEqualTo(placeholders(bundle + "_en"));
    }

    @Test
    void nestedTextTakesTheSameLanguageAndArgumentsStayLiteral() {
        assertThat(Text.of("cli.failed", Text.of("cli.unknown-lang", "$1{0}")).in(Lang.RU))
                .contains("Неизвестный язык «$1{0}»");
    }

    private static Map<Object, Set<String>> placeholders(String bundle) throws IOException {
        Properties messages = new Properties();
        messages.load(new java.io.StringReader(Files.readString(MESSAGES.resolve(bundle + ".properties"))));
        Map<Object, Set<String>> found = new TreeMap<>();
        messages.forEach((key, message) -> found.put(
                key,
                Pattern.compile("\\{\\d}")
                        .matcher(message.toString())
                        .results()
                        .map(match -> match.group())
                        .collect(Collectors.toSet())));
        return found;
    }
}
