package org.bezout.language.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.intake.SourceFile;
import org.junit.jupiter.api.Test;

class ReferenceStepsTest {
    @Test
    void theReferenceTakesTheSameStepsHereAsInAWorker() throws IOException {
        List<SourceFile> files = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(Path.of("reference"))) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                files.add(new SourceFile(file.toString().replace('\\', '/'), Files.readAllBytes(file)));
            }
        }
        Map<String, List<Object>> calls = Map.of(
                "gcd-euclid", List.of(832040, 514229),
                "xgcd-binary", List.of(54321, 12345),
                "garner", List.of(List.of(2, 3, 2), List.of(3, 5, 7)),
                "gauss", List.of(List.of(List.of(0, 1), List.of(1, 1)), List.of(1, 2), 5),
                "poly-gcd-z", List.of(List.of(2, 0, -2), List.of(4, 4)));
        try (Loaded work = new Loaded(Loaded.JAVA.load(files, Limits.DEFAULT))) {
            List<Routine> declared = work.program().routines().stream()
                    .filter(routine -> routine.task() != null)
                    .toList();
            assertThat(declared).hasSize(12);
            assertThat(declared)
                    .filteredOn(routine -> calls.containsKey(routine.task()))
                    .hasSize(calls.size())
                    .allSatisfy(routine -> {
                        List<Object> arguments = calls.get(routine.task());
                        Reply reply = work.send(routine, "", Set.of(), arguments.toArray());
                        assertThat(reply.outcome()).isEqualTo(Outcome.RETURNED);
                        assertThat(ReferenceSteps.count(
                                        routine.task(),
                                        arguments.stream().map(Loaded::datum).toList()))
                                .isGreaterThan(10)
                                .isEqualTo(reply.steps());
                    });
        }
    }
}
