package org.bezout.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faulty solutions, from their source to the cause, the shrunk input and the line. */
class CausesTest {
    private static List<Sample> faulty() throws IOException {
        return Sample.all().stream().filter(sample -> !sample.isRight()).toList();
    }

    @TestFactory
    Stream<DynamicTest> eachFaultIsExplainedAsStated(@TempDir Path scratch) throws IOException {
        List<Sample> samples = faulty();
        SampleClass graded = new SampleClass(samples, scratch, "");
        return samples.stream()
                .map(sample -> dynamicTest(
                        sample.toString(),
                        () -> assertThat(graded.outcome(sample))
                                .as("%s", sample)
                                .isEqualTo(sample.stated())));
    }

    @ParameterizedTest
    @ValueSource(strings = {".java", ".py"})
    void everyCauseHasASample(String language) throws IOException {
        List<String> causes =
                ResourceBundle.getBundle("org.bezout.messages.cause-title", Locale.ENGLISH).keySet().stream()
                        .map(key -> key.replace("cause-title.", ""))
                        .toList();
        assertThat(faulty().stream()
                        .filter(sample -> sample.name().endsWith(language))
                        .flatMap(sample -> sample.stated().stream())
                        .map(finding -> finding.split(" ")[0]))
                .containsAll(causes);
    }
}
