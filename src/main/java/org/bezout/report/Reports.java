package org.bezout.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bezout.io.AtomicFiles;
import org.bezout.results.Results;
import org.bezout.results.ResultsJson;
import org.bezout.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** The reports that one run writes. */
public final class Reports {
    private static final String GITHUB = "github";
    private static final String CLASSROOM50 = "classroom50";

    /** In the order of writing: results.json comes first, since all the others can be made again from it. */
    private static final List<Entry> FORMATS = List.of(
            new Entry("json", true, Reports::json),
            new Entry("csv", true, GradesCsv::write),
            new Entry("html", true, HtmlPages::write),
            new Entry("junit", true, JunitXml::write),
            new Entry("gradescope", false, GradescopeJson::write),
            new Entry(CLASSROOM50, false, Classroom50Json::write),
            new Entry(GITHUB, false, GithubActions::write));

    private static final Map<String, String> FILE_NAMES =
            Map.of(ResultsJson.FILE, "json", GradesCsv.FILE, "csv", HtmlPages.INDEX, "html", JunitXml.FILE, "junit");

    private record Entry(String name, boolean always, Format format) {}

    private final Set<String> chosen;
    private final Map<String, String> environment;
    private final @Nullable Path checked;

    private Reports(Set<String> chosen, Map<String, String> environment, @Nullable Path checked) {
        this.chosen = chosen;
        this.environment = environment;
        this.checked = checked;
    }

    /** The default reports and those named. An unknown name is refused here, before any grading. */
    public static Reports select(List<String> formats, Map<String, String> environment) {
        List<String> known = FORMATS.stream().map(Entry::name).toList();
        Set<String> chosen = new HashSet<>();
        for (String format : formats) {
            String typed = format.strip().toLowerCase(Locale.ROOT);
            String name = FILE_NAMES.getOrDefault(typed, typed);
            if (!known.contains(name)) {
                throw new BadInputException("report.unknown-format", format, String.join(", ", known));
            }
            chosen.add(name);
        }
        if ("true".equals(environment.get("GITHUB_ACTIONS"))) {
            chosen.add(GITHUB);
        }
        return new Reports(chosen, environment, null);
    }

    /** Says which file or folder was checked, so that annotations can name its files from the repository's root. */
    public Reports checking(Path submission) {
        return new Reports(chosen, environment, submission);
    }

    /** Loads what writing needs. Meant for a background thread, while the submissions run. */
    public static void warmUp() {
        try {
            Rehearsal.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a score under the pass mark must still exit with 0, as Classroom 50 asks. */
    public boolean keepsExitZero() {
        return chosen.contains(CLASSROOM50);
    }

    public void write(Results results, Path out, PrintWriter stdout) throws IOException {
        Format.Destination destination = new Format.Destination(out, stdout, environment, checked);
        for (Entry entry : FORMATS) {
            if (entry.always() || chosen.contains(entry.name())) {
                entry.format().write(results, destination);
            }
        }
    }

    private static void json(Results results, Format.Destination to) throws IOException {
        AtomicFiles.write(to.folder().resolve(ResultsJson.FILE), out -> ResultsJson.write(results, out));
    }
}
