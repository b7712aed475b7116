package org.bezout.starter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.lab.Extent;
import org.bezout.lab.GroupPlan;
import org.bezout.lab.Plan;
import org.bezout.lab.Rules;
import org.bezout.lab.TaskPlan;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.text.Lang;
import org.bezout.text.Text;

/** What a starter tells the student about each task: what to do, on which inputs, and for how many points. */
final class Statements {
    private static final int COMMENT_WIDTH = 90;

    private Statements() {}

    static String readme(Plan plan, Project project, Lang lang) {
        String tasks =
                plan.tasks().stream().map(task -> section(task, project, lang)).collect(Collectors.joining("\n"));
        return Template.fill(
                "README.md",
                lang,
                Map.of(
                        "name", markdown(plan.name()),
                        "instructions", project.instructions().in(lang),
                        "rules",
                                rules(plan.rules()).stream()
                                        .map(rule -> "- " + rule.in(lang))
                                        .collect(Collectors.joining("\n")),
                        "tasks", tasks));
    }

    /** The statement and the domain, in lines that start with the prefix. */
    static String comment(TaskPlan task, Lang lang, String prefix) {
        return Stream.of(task.task().statement(), domain(task))
                .flatMap(text -> text.in(lang)
                        .replaceAll("(.{1," + COMMENT_WIDTH + "})( |$)", "$1\n")
                        .lines())
                .map(line -> prefix + line + "\n")
                .collect(Collectors.joining());
    }

    private static List<Text> rules(Rules rules) {
        List<Text> said = new ArrayList<>();
        said.add(Text.of(rules.partialCredit() ? "starter.partial-credit" : "starter.all-or-nothing"));
        if (rules.wrongMethodPenalty().signum() > 0) {
            said.add(Text.of("starter.wrong-method", percent(rules.wrongMethodPenalty())));
        }
        if (rules.forbiddenPenalty().signum() > 0) {
            said.add(Text.of("starter.forbidden", percent(rules.forbiddenPenalty())));
        }
        said.add(Text.of("starter.pass-mark", rules.passMark().toPlainString()));
        return said;
    }

    private static String percent(BigDecimal share) {
        return share.movePointRight(2).stripTrailingZeros().toPlainString();
    }

    private static Text domain(TaskPlan task) {
        return Text.of("starter.domain", task.task().describe(task.domain()));
    }

    private static String section(TaskPlan task, Project project, Lang lang) {
        return Template.fill(
                "task.md",
                lang,
                Map.of(
                        "heading",
                                Text.of(
                                                "starter.task-heading",
                                                task.task().id(),
                                                task.points().toPlainString())
                                        .in(lang),
                        "statement", task.task().statement().in(lang),
                        "signature", project.signature(task),
                        "domain", domain(task).in(lang),
                        "rows",
                                task.groups().stream()
                                        .map(group -> row(task.task(), group, lang))
                                        .collect(Collectors.joining("\n"))));
    }

    private static String row(Task task, GroupPlan group, Lang lang) {
        Extent extent =
                group.cases().stream().map(one -> Extent.of(task, one.input())).reduce(Extent.NONE, Extent::max);
        boolean polynomials = task.inputFields().stream().anyMatch(field -> field.type() == Field.Type.POLYNOMIAL);
        Text range = Text.of("starter.range", extent.bits());
        if (extent.dimension() > 0) {
            range = Text.of(polynomials ? "starter.range-degree" : "starter.range-size", range, extent.dimension());
        }
        return "| " + group.group().id() + " | " + group.weight() + " | "
                + group.cases().size() + " | " + range.in(lang) + " |";
    }

    private static String markdown(String text) {
        return text.replaceAll("[\\\\`*_<>\\[\\]&#]", "\\\\$0");
    }
}
