package org.bezout.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bezout.io.Json;
import org.bezout.io.Node;
import org.bezout.lab.ValuesReader;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A task's checker, on answers from anywhere. */
@CommandLine.Command(name = "verify")
final class VerifyCommand implements Command {
    @Parameters(paramLabel = "TASK", descriptionKey = "task")
    private String taskName = "";

    @Option(names = "--input", paramLabel = "FILE", required = true)
    private String file = "-";

    private int status = DONE;

    @Override
    public int run(Terminal terminal) {
        Task task = TaskName.find(taskName);
        InputLines.forEach(file, terminal, line -> {
            Values input = InputLines.meaningful(ValuesReader.read(required(line, "input"), task.inputFields()), task);
            List<Text> reasons = reasons(task, input, required(line, "answer"));
            Map<String, @Nullable Object> verdict = new LinkedHashMap<>();
            verdict.put("valid", reasons.isEmpty());
            verdict.put(
                    "reason",
                    reasons.isEmpty()
                            ? null
                            : reasons.stream()
                                    .map(reason -> reason.in(terminal.lang()))
                                    .collect(Collectors.joining(" ")));
            terminal.out().println(Json.write(verdict));
            status = reasons.isEmpty() ? status : NOT_PASSED;
        });
        return status;
    }

    private static Node required(Node line, String key) {
        return InputLines.member(line, key).orElseThrow(() -> new BadInputException("solve.verify-line", key));
    }

    /** An answer that cannot be read is one more wrong answer, and the other lines still get their verdicts. */
    private static List<Text> reasons(Task task, Values input, Node answer) {
        try {
            Values values = answer instanceof Node.Null ? Values.EMPTY : ValuesReader.read(answer, task.answerFields());
            return task.rejection(input, values).stream().toList();
        } catch (BadInputException e) {
            return e.mistakes();
        }
    }
}
