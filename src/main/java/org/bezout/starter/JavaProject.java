package org.bezout.starter;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.api.Solution;
import org.bezout.io.Resources;
import org.bezout.lab.Plan;
import org.bezout.lab.TaskPlan;
import org.bezout.task.Task;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** A Maven project with a {@link Solution} to fill in, the api's sources, and a test class that runs {@code check}. */
final class JavaProject implements Project {
    private static final String FILE = "src/main/java/lab/LabSolution.java";
    private static final Pattern QUALIFIED = Pattern.compile("(?:\\w+\\.)+(\\w+)");

    private final @Nullable Path home;

    JavaProject(@Nullable Path home) {
        this.home = home;
    }

    @Override
    public Map<String, String> files(Plan plan, Lang lang) {
        Map<String, String> files = new HashMap<>();
        Set<String> api = new TreeSet<>(Set.of(Solution.class.getName()));
        api.addAll(classesIn(Arrays.stream(Solution.class.getDeclaredMethods())));
        api.stream()
                .filter(name -> name.startsWith(Solution.class.getPackageName()))
                .map(name -> name.replace('.', '/') + ".java")
                .forEach(path ->
                        files.put("src/main/java/" + path, Resources.text(path.substring("org/bezout/".length()))));
        files.put(FILE, solution(plan, lang));
        files.put("pom.xml", Template.fill("java/pom.xml", lang, Map.of()));
        files.put(
                "src/test/java/lab/LabTest.java",
                Template.fill("java/LabTest.java", lang, Map.of("lang", lang.code())));
        files.put("src/test/resources/bezout-home.txt", home == null ? "" : lasting(home) + "\n");
        return files;
    }

    @Override
    public String signature(TaskPlan task) {
        Method method = method(task.task());
        String parameters = Arrays.stream(method.getParameters())
                .map(parameter -> simpleName(parameter.getParameterizedType()) + " " + parameter.getName())
                .collect(Collectors.joining(", "));
        return "public " + simpleName(method.getGenericReturnType()) + " " + method.getName() + "(" + parameters + ")";
    }

    @Override
    public Text instructions() {
        return Text.of("starter.java-instructions", FILE);
    }

    private String solution(Plan plan, Lang lang) {
        Set<String> imports = classesIn(plan.tasks().stream().map(task -> method(task.task())));
        imports.add(Solution.class.getName());
        return "package lab;\n\n"
                + imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining())
                + "\npublic class LabSolution implements Solution {\n"
                + plan.tasks().stream().map(task -> stub(task, lang)).collect(Collectors.joining("\n"))
                + "}\n";
    }

    private String stub(TaskPlan task, Lang lang) {
        return "    /**\n" + Statements.comment(task, lang, "     * ") + "     */\n    @Override\n    "
                + signature(task)
                + " {\n        throw new UnsupportedOperationException(\"not attempted\");\n    }\n";
    }

    private static Method method(Task task) {
        return Arrays.stream(Solution.class.getMethods())
                .filter(method -> method.getName().equalsIgnoreCase(task.id().replace("-", "")))
                .findFirst()
                .orElseThrow();
    }

    private static Set<String> classesIn(Stream<Method> methods) {
        return methods.flatMap(method -> Stream.concat(
                        Stream.of(method.getGenericReturnType()), Arrays.stream(method.getGenericParameterTypes())))
                .flatMap(type -> QUALIFIED.matcher(type.getTypeName()).results())
                .map(match -> match.group())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String simpleName(Type type) {
        return QUALIFIED.matcher(type.getTypeName()).replaceAll("$1");
    }

    /** A checkout runs from a build that a later one replaces, so the checkout itself is recorded. */
    private static String lasting(Path home) {
        return home.toAbsolutePath().toString().replaceFirst("/target/launcher/[^/]+$", "");
    }
}
