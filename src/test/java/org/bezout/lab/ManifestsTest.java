package org.bezout.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestsTest {
    @TempDir
    Path path;

    private static Manifest read(String yaml) {
        return Manifests.read("bezout.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    private Overrides overrides(String yaml) throws IOException {
        return Overrides.read(new LabFolder(path).write("overrides.yaml", yaml));
    }

    @Test
    void functionsAreNamedInEveryForm() {
        assertThat(read("""
                Functions:
                  GCD_Euclid: Lab.py:Nod
                  gcd-binary: None
                  xgcd-euclid: {function: f3, arguments: "b, a", answer: [x, y, gcd]}
                """).functions())
                .isEqualTo(Map.of(
                        "gcd-euclid", new Manifest.Choice("Lab.py:Nod", null, null),
                        "gcd-binary", new Manifest.Choice("none", null, null),
                        "xgcd-euclid", new Manifest.Choice("f3", "b, a", "x, y, gcd")));
        assertThat(read("build: make\nrun: ./lab")).isEqualTo(new Manifest(Map.of(), "make", "./lab"));
        assertThat(read("# nothing yet")).isEqualTo(Manifest.EMPTY);
    }

    @Test
    void allMistakesAreNamed() {
        assertThatThrownBy(() -> read("functions:\n  gcd-euclyd: f\n  crt:\nbuild: make"))
                .hasMessageContainingAll(
                        ":2: Unknown key \"gcd-euclyd\"",
                        ":3: \"crt\" needs a function",
                        ":4: \"build\" needs a \"run\"");
    }

    @Test
    void overridesAreFoundInAnyCaseAndUnicodeForm() throws IOException {
        Overrides overrides =
                overrides("submissions:\n  Первый: {score: 87.5, reason: late}\n  007: {functions: {crt: f}}");
        assertThat(overrides.entry("ПЕРВЫИ\u0306"))
                .contains(new Overrides.Entry("Первый", new BigDecimal("87.5"), "late", Manifest.EMPTY));
        assertThat(overrides.entry("007").orElseThrow().manifest()).isEqualTo(read("functions: {crt: f}"));
        assertThat(overrides.entry("7")).isEmpty();
        assertThat(overrides.ids()).containsExactly("Первый", "007");
    }

    @Test
    void anOverrideNeedsAReasonAndOneEntry() {
        assertThatThrownBy(() -> overrides("submissions:\n  a: {score: 5}\n  A: {score: -1, reason: x}"))
                .hasMessageContainingAll(
                        ":2: A score needs a \"reason\"", ":3: The key \"A\"", ":3: \"score\" needs a number");
    }
}
