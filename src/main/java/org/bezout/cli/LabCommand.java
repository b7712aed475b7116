package org.bezout.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bezout.io.Json;
import org.bezout.lab.Case;
import org.bezout.lab.GroupPlan;
import org.bezout.lab.Lab;
import org.bezout.lab.Labs;
import org.bezout.lab.Plan;
import org.bezout.lab.TaskPlan;
import org.bezout.starter.SampleLab;
import org.bezout.text.Ids;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands with which an instructor chooses, writes and inspects a lab. */
@CommandLine.Command(
        name = "lab",
        subcommands = {LabCommand.ListLabs.class, LabCommand.Init.class, LabCommand.Check.class, LabCommand.Cases.class
        })
final class LabCommand {
    @CommandLine.Command(name = "list")
    static final class ListLabs implements Command {
        @Override
        public int run(Terminal terminal) {
            for (String name : Labs.BUILT_IN) {
                String tasks = String.join(", ", Labs.open(name, List.of()).taskIds());
                terminal.out().printf("%-12s %s%n", name, tasks);
            }
            return DONE;
        }
    }

    @CommandLine.Command(name = "init")
    static final class Init implements Command {
        @Parameters(paramLabel = "DIR", descriptionKey = "folder")
        private Path folder = Path.of("");

        @Override
        public int run(Terminal terminal) {
            SampleLab.files(terminal.lang()).writeTo(folder);
            terminal.say(Text.of("lab.written", folder.resolve("lab.yaml")));
            return DONE;
        }
    }

    /** A command on a lab's plan. */
    abstract static class OnPlan implements Command {
        @Parameters(paramLabel = "LAB", arity = "0..1", descriptionKey = "lab")
        private @Nullable String labName;

        @Option(names = "--seed", paramLabel = "N")
        private @Nullable Long seed;

        @Override
        public int run(Terminal terminal) {
            Lab lab = Labs.open(labName, List.of(Path.of("")));
            terminal.followLab(lab.rules().lang());
            show(lab, lab.plan(seed), terminal);
            return DONE;
        }

        abstract void show(Lab lab, Plan plan, Terminal terminal);
    }

    @CommandLine.Command(name = "check")
    static final class Check extends OnPlan {
        @Override
        void show(Lab lab, Plan plan, Terminal terminal) {
            lab.warnings().forEach(terminal::warn);
            BigDecimal total = plan.points();
            terminal.say(Text.of(
                    "lab.is-right", plan.name(), total.stripTrailingZeros().toPlainString(), plan.seed()));
            for (TaskPlan task : plan.tasks()) {
                terminal.say(Text.of(
                        "lab.task-summary",
                        task.task().id(),
                        task.points().toPlainString(),
                        Ids.of(task.domain()),
                        task.groups().stream()
                                .map(group ->
                                        group.group().id() + " " + group.cases().size())
                                .collect(Collectors.joining(", ")),
                        task.groups().stream()
                                .flatMap(group -> group.cases().stream())
                                .filter(Case::hidden)
                                .count()));
            }
        }
    }

    @CommandLine.Command(name = "cases")
    static final class Cases extends OnPlan {
        @Override
        void show(Lab lab, Plan plan, Terminal terminal) {
            for (TaskPlan task : plan.tasks()) {
                for (GroupPlan group : task.groups()) {
                    group.cases().forEach(one -> terminal.out().println(line(task, group, one)));
                }
            }
        }

        private static String line(TaskPlan task, GroupPlan group, Case one) {
            Map<String, Object> line = new LinkedHashMap<>();
            line.put("task", task.task().id());
            line.put("group", group.group().id());
            line.put("input", one.input().plain());
            if (one.hidden()) {
                line.put("hidden", true);
            }
            return Json.write(line);
        }
    }
}
