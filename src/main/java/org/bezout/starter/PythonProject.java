package org.bezout.starter;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bezout.lab.Plan;
import org.bezout.lab.TaskPlan;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.text.Lang;
import org.bezout.text.Text;

/** One module, with a function for each task. */
final class PythonProject implements Project {
    private static final String FILE = "solution.py";

    @Override
    public Map<String, String> files(Plan plan, Lang lang) {
        String stubs = plan.tasks().stream().map(task -> stub(task, lang)).collect(Collectors.joining("\n\n"));
        return Map.of(FILE, "from __future__ import annotations\n\n\n" + stubs);
    }

    @Override
    public String signature(TaskPlan set) {
        Task task = set.task();
        String parameters = task.inputFields().stream()
                .map(field -> field.name() + ": " + type(field))
                .collect(Collectors.joining(", "));
        List<Field> returned = returned(set);
        String types = returned.stream().map(PythonProject::type).collect(Collectors.joining(", "));
        return "def " + task.id().replace('-', '_') + "(" + parameters + ") -> "
                + (returned.size() == 1 ? types : "tuple[" + types + "]")
                + (mayHaveNoSolution(set) ? " | None" : "");
    }

    @Override
    public Text instructions() {
        return Text.of("starter.python-instructions", FILE);
    }

    private String stub(TaskPlan set, Lang lang) {
        List<Field> returned = returned(set);
        String names = returned.stream().map(Field::name).collect(Collectors.joining(", "));
        Text returns = Text.of(
                mayHaveNoSolution(set) ? "starter.returns-or-none" : "starter.returns",
                returned.size() == 1 ? names : "(" + names + ")");
        return signature(set) + ":\n    \"\"\"\n"
                + Statements.comment(set, lang, "    ")
                + "    " + returns.in(lang) + "\n    \"\"\"\n    raise NotImplementedError\n";
    }

    /** None does the work of a flag for "there is a solution", and one solution needs no basis. */
    private static List<Field> returned(TaskPlan set) {
        return set.task().answerFields().stream()
                .filter(field -> !(set.oneSolution() && field.type() == Field.Type.MATRIX))
                .filter(field -> field.type() != Field.Type.FLAG)
                .toList();
    }

    private static boolean mayHaveNoSolution(TaskPlan set) {
        return returned(set).get(0).optional();
    }

    private static String type(Field field) {
        return switch (field.type()) {
            case INTEGER -> "int";
            case VECTOR, POLYNOMIAL -> "list[int]";
            case MATRIX -> "list[list[int]]";
            case FLAG -> "bool";
        };
    }
}
