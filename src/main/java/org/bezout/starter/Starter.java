package org.bezout.starter;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.bezout.lab.Lab;
import org.bezout.lab.Plan;
import org.bezout.text.BadInputException;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** The project that students start from. It is made from the lab without its hidden cases, so it cannot tell of them. */
public final class Starter {
    /** The languages that have a starter. */
    public enum Language {
        JAVA,
        PYTHON
    }

    /** A URL or path that needs no escaping in a CI file. */
    private static final Pattern REPOSITORY = Pattern.compile("[\\p{L}\\p{N}/][\\p{L}\\p{N}_.~%+@:/-]*");

    private static final Pattern WITH_PASSWORD = Pattern.compile("://[^/]*:[^/]*@");

    private Starter() {}

    /**
     * Makes the project's files.
     *
     * @param repository Bezout's git repository, for the CI files; null leaves it to a CI variable
     * @param home where this Bezout is installed, for the Java starter's tests
     */
    public static NewFiles files(
            Lab lab, Language language, Lang lang, @Nullable String repository, @Nullable Path home) {
        if (repository != null
                && (!REPOSITORY.matcher(repository).matches()
                        || WITH_PASSWORD.matcher(repository).find())) {
            throw new BadInputException("starter.bad-repository");
        }
        Lab visible = lab.withoutHidden();
        Plan plan = planOf(visible, lab);
        Project project = language == Language.JAVA ? new JavaProject(home) : new PythonProject();
        Map<String, String> ci = Map.of("repository", Objects.toString(repository, ""), "lang", lang.code());
        Map<String, String> files = new TreeMap<>(visible.written());
        if (lab.rules().lang() == null && lang != Lang.EN) {
            // So that a plain "bezout check" speaks the language of the statements.
            files.merge("lab.yaml", "lang: " + lang.code() + "\n", String::concat);
        }
        files.putAll(project.files(plan, lang));
        files.put("README.md", Statements.readme(plan, project, lang));
        files.put(".gitignore", Template.fill("gitignore", lang, Map.of()));
        files.put(".github/workflows/bezout.yml", Template.fill("github.yml", lang, ci));
        files.put(".gitlab-ci.yml", Template.fill("gitlab.yml", lang, ci));
        return new NewFiles(files);
    }

    private static Plan planOf(Lab visible, Lab whole) {
        try {
            return visible.plan(null);
        } catch (BadInputException e) {
            List<Text> mistakes = new ArrayList<>(List.of(Text.of("starter.no-visible-cases", whole.name())));
            mistakes.addAll(e.mistakes());
            throw new BadInputException(mistakes);
        }
    }
}
