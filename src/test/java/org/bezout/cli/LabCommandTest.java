package org.bezout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bezout.lab.Labs;
import org.bezout.lab.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabCommandTest {
    @TempDir
    Path folder;

    @Test
    void listNamesTheFiveLabs() {
        assertThat(Cli.run("lab", "list").out().lines().map(line -> line.split(" ")[0]))
                .containsExactly("gcd", "inverse", "fields", "polynomials", "all");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru"})
    void initWritesARightLabThatShowsTheDefaults(String lang) {
        assertThat(Cli.run("lab", "init", folder, "--lang", lang).status()).isZero();
        Cli check = Cli.run("lab", "check", folder.resolve("lab.yaml"));
        assertThat(check.err()).isEmpty();
        assertThat(check.out()).contains("no mistakes. Points: 100", "gcd-binary: points 40", "hidden 1");
        assertThat(Labs.open(null, List.of(folder)).rules()).isEqualTo(Rules.DEFAULT);
    }

    @Test
    void initReplacesNothing() throws IOException {
        Path mine = Files.writeString(folder.resolve("lab.yaml"), "mine");
        assertThat(Cli.run("lab", "init", folder).status()).isEqualTo(2);
        assertThat(mine).hasContent("mine");
        assertThat(folder.resolve("extra.yaml")).doesNotExist();
    }

    @Test
    void casesAreJsonLinesFixedByTheSeed() {
        String cases = Cli.run("lab", "cases", "gcd", "--seed", 5).out();
        assertThat(cases.lines())
                .hasSizeGreaterThanOrEqualTo(1000)
                .allMatch(
                        line -> line.matches(
                                "\\{\"task\":\"[a-z-]+\",\"group\":\"[a-z]+\",\"input\":\\{\"a\":\"-?\\d+\",\"b\":\"-?\\d+\"}}"));
        assertThat(cases)
                .isEqualTo(Cli.run("lab", "cases", "GCD", "--seed", 5).out())
                .isNotEqualTo(Cli.run("lab", "cases", "gcd").out());
    }

    @Test
    void anUnknownLabIsBadInput() {
        Cli run = Cli.run("lab", "check", "gdc");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("Unknown lab \"gdc\"", "gcd, inverse");
    }

    @Test
    void helpDescribesEachSubcommand() {
        assertThat(Cli.run("lab", "--help", "--lang", "ru").out())
                .contains("Показать встроенные работы", "Создать образец");
    }
}
