package org.bezout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "grade | Не указано: PATH",
                "verify gcd-euclid | Не указано: --input FILE",
                "grade submissions --jobs два | «два» не подходит для --jobs N",
                "grade submissions --fromat x | Непонятный аргумент «--fromat»",
                "grade submissions --seed 1 --seed 2 | указан дважды",
                "grde | Возможно, имелось в виду grade"
            })
    void slipsAreExplainedInTheUsersLanguage(String commandLine, String words) {
        Cli run = Cli.run((Object[]) (commandLine + " --lang ru").split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "grade", "check", "solve", "verify", "lab", "lab init", "starter", "merge", "gradescope"})
    void everyCommandHasItsHelpInRussian(String command) {
        Cli help = Cli.run((Object[]) (command + " --help --lang ru").strip().split(" "));

        assertThat(help.status()).isZero();
        assertThat(help.out()).startsWith("Вызов: bezout " + command).doesNotContain("Usage", "Commands");
    }
}
