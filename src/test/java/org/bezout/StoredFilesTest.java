package org.bezout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.bezout.call.Limits;
import org.bezout.cli.Cli;
import org.bezout.lab.Case;
import org.bezout.lab.Labs;
import org.bezout.lab.Manifest;
import org.bezout.lab.Overrides;
import org.bezout.lab.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files written for format 1 must open whole in every later release. They are never regenerated. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");

    @Test
    void aLabKeepsItsSettingsAndCases() {
        Plan plan = Labs.open(STORED.resolve("lab.yaml").toString(), List.of()).plan(null);

        assertThat(plan.seed()).isEqualTo(7);
        assertThat(plan.rules().wrongMethodPenalty()).isEqualByComparingTo("0.25");
        assertThat(plan.rules().limits())
                .isEqualTo(new Limits(
                        Duration.ofSeconds(4),
                        Duration.ofSeconds(3),
                        Duration.ofSeconds(40),
                        256,
                        1000000,
                        100000,
                        8,
                        16));
        assertThat(plan.tasks()).extracting(task -> task.points().intValue()).containsExactly(30, 50, 20);
        assertThat(plan.tasks().get(1).groups().stream()
                        .flatMap(group -> group.cases().stream())
                        .filter(Case::hidden))
                .extracting(Case::name)
                .containsExactly("secret");
    }

    @Test
    void overridesKeepTheirScoresAndLayouts() {
        Overrides overrides = Overrides.read(STORED.resolve("overrides.yaml"));

        assertThat(overrides.entry("julia").orElseThrow().score()).isEqualByComparingTo("80");
        assertThat(overrides
                        .entry("python-wrong-method")
                        .orElseThrow()
                        .manifest()
                        .functions())
                .containsEntry("gcd-euclid", new Manifest.Choice("gcd.py:gcd_euclid", "a, b", "gcd=result"));
    }

    @Test
    void resultsLoseNothingAndGiveTheSameGrades(@TempDir Path out) {
        assertThat(Cli.run("merge", STORED, "--out", out).status()).isZero();

        assertThat(out.resolve("results.json"))
                .hasSameTextualContentAs(STORED.resolve("results.json"), StandardCharsets.UTF_8);
        assertThat(out.resolve("grades.csv"))
                .hasSameTextualContentAs(STORED.resolve("grades.csv"), StandardCharsets.UTF_8);
    }
}
