package org.bezout.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.lab.Rules;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Right solutions in unusual styles. */
class RightSolutionsTest {
    @TestFactory
    Stream<DynamicTest> eachEarnsFullMarksWithStepsToSpare(@TempDir Path scratch) throws IOException {
        List<Sample> samples = Sample.all().stream().filter(Sample::isRight).toList();
        String tenthOfTheSteps = "limits: {step-factor: %d}".formatted(Rules.DEFAULT.stepFactor() / 10);
        SampleClass graded = new SampleClass(samples, scratch, tenthOfTheSteps);
        return samples.stream()
                .map(sample -> dynamicTest(
                        sample.toString(),
                        () -> assertThat(graded.outcome(sample))
                                .as("%s", sample)
                                .containsExactly("pass")));
    }
}
