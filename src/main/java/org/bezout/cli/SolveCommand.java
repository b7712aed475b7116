package org.bezout.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bezout.io.Json;
import org.bezout.lab.ValuesReader;
import org.bezout.report.TableFormats;
import org.bezout.results.Table;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.Shrinking;
import org.bezout.text.BadInputException;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The reference as a calculator. */
@CommandLine.Command(name = "solve", modelTransformer = SolveCommand.MinusStartsAValue.class)
final class SolveCommand implements Command {
    /** Past this, a table runs to many megabytes. */
    private static final int MOST_DIGITS_WORKED = 2_000;

    enum Format {
        TEXT,
        MARKDOWN,
        LATEX,
        JSON
    }

    /** Lets {@code -1,2} and {@code -x^2+1} be arguments. */
    static final class MinusStartsAValue implements CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            spec.parser().unmatchedOptionsArePositionalParams(true);
            return spec;
        }
    }

    @Parameters(index = "0", paramLabel = "TASK", descriptionKey = "task")
    private String taskName = "";

    @Parameters(index = "1..*", paramLabel = "ARGS", descriptionKey = "arguments")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--input", paramLabel = "FILE")
    private @Nullable String file;

    @Option(names = "--steps")
    private boolean steps;

    @Option(names = "--format", paramLabel = "text|markdown|latex|json")
    private @Nullable Format format;

    @Option(names = "--variant", paramLabel = "knuth")
    private @Nullable String variant;

    @Override
    public int run(Terminal terminal) {
        Stream.concat(Stream.of(taskName), arguments.stream())
                .filter(word -> word.startsWith("--"))
                .findFirst()
                .ifPresent(option -> {
                    throw new BadInputException("cli.usage", Text.of("solve.unknown-option", option), "bezout solve");
                });
        Task task = task();
        if (file != null) {
            if (steps || !arguments.isEmpty() || (format != null && format != Format.JSON)) {
                throw new BadInputException("solve.input-alone");
            }
            InputLines.forEach(file, terminal, line -> {
                Values input =
                        ValuesReader.read(InputLines.member(line, "input").orElse(line), task.inputFields());
                terminal.out()
                        .println(Json.write(
                                task.solve(InputLines.meaningful(input, task)).plain()));
            });
        } else {
            terminal.out()
                    .print(written(
                            task, InputLines.meaningful(TypedInput.read(task, arguments), task), terminal.lang()));
        }
        return DONE;
    }

    private Task task() {
        Task task = TaskName.find(taskName);
        String name = variant;
        return name == null
                ? task
                : task.variant(name).orElseThrow(() -> new BadInputException("solve.unknown-variant", task.id(), name));
    }

    private String written(Task task, Values input, Lang lang) {
        return switch (Objects.requireNonNullElse(format, Format.TEXT)) {
            case TEXT -> TableFormats.text(table(task, input, lang));
            case MARKDOWN -> TableFormats.markdown(table(task, input, lang));
            case LATEX -> TableFormats.latex(table(task, input, lang));
            case JSON -> {
                if (steps) {
                    throw new BadInputException("solve.steps-as-json");
                }
                yield Json.write(task.solve(input).plain()) + "\n";
            }
        };
    }

    private Table table(Task task, Values input, Lang lang) {
        if (!steps) {
            return Table.of(new Working(List.of(), List.of(), lines(task, task.solve(input))), lang);
        }
        if (Shrinking.numbers(input).stream()
                        .mapToLong(n -> n.abs().toString().length())
                        .sum()
                > MOST_DIGITS_WORKED) {
            throw new BadInputException("solve.too-many-steps", MOST_DIGITS_WORKED);
        }
        return Table.of(task.working(input), lang);
    }

    /** A line for each field, then the answer as a textbook would write it. */
    private static List<Text> lines(Task task, Values answer) {
        List<Text> lines = new ArrayList<>();
        answer.fields().forEach((name, value) -> {
            if (!(value instanceof Value.None || value instanceof Value.Flag)) {
                lines.add(Text.of("solve.field." + name, String.valueOf(value.plain())));
            }
        });
        lines.addAll(task.paraphrase(answer));
        return lines.isEmpty() ? List.of(Text.of("solve.none")) : lines;
    }
}
