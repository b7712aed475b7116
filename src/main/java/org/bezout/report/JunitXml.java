package org.bezout.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.bezout.io.AtomicFiles;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.text.Ids;

/** junit.xml: a suite for each submission, with a case for each task and one for the total. */
final class JunitXml {
    static final String FILE = "junit.xml";

    /** GitLab refuses a file of 30 MB. Past this many cases, each submission keeps only its total. */
    private static final int MOST_CASES = 40_000;

    /** Shared among all cases; escaped, a character takes six bytes at most. */
    private static final int ALL_DETAILS = 3_000_000;

    /** The outcome is {@code failure}, {@code error} or {@code system-out}. */
    private record TestCase(String name, String outcome, String message, String details) {}

    private final Results results;
    private final Words words;
    private final Feedback feedback;
    private final boolean withTasks;
    private final int room;

    private JunitXml(Results results) {
        this.results = results;
        this.words = Words.of(results);
        this.feedback = new Feedback(results, null);
        int submissions = Math.max(1, results.submissions().size());
        int cases = submissions * (results.tasks().size() + 1);
        this.withTasks = cases <= MOST_CASES;
        this.room = Math.max(1, ALL_DETAILS / (withTasks ? cases : submissions));
    }

    static void write(Results results, Format.Destination to) throws IOException {
        JunitXml xml = new JunitXml(results);
        AtomicFiles.write(to.folder().resolve(FILE), out -> {
            String start = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + attribute("name", results.lab())
                    + ">\n";
            out.write(start.getBytes(StandardCharsets.UTF_8));
            for (SubmissionResult submission : results.submissions()) {
                out.write(xml.suite(Redaction.forStudent(submission, xml.words)).getBytes(StandardCharsets.UTF_8));
            }
            out.write("</testsuites>\n".getBytes(StandardCharsets.UTF_8));
        });
    }

    private String suite(SubmissionResult submission) {
        List<TestCase> cases = new ArrayList<>();
        if (withTasks) {
            submission.tasks().forEach(task -> cases.add(task(submission, task)));
        }
        cases.add(total(submission));
        StringBuilder xml = new StringBuilder("  <testsuite")
                .append(attribute("name", submission.id()))
                .append(attribute("tests", String.valueOf(cases.size())))
                .append(attribute("failures", count(cases, "failure")))
                .append(attribute("errors", count(cases, "error")))
                .append(" skipped=\"0\">\n    <properties>")
                .append(property("score", Scores.plain(submission.score())))
                .append(property("maxScore", Scores.plain(submission.maxScore())))
                .append(property("status", Ids.of(submission.status())))
                .append("</properties>\n");
        for (TestCase test : cases) {
            xml.append("    <testcase")
                    .append(attribute("classname", submission.id()))
                    .append(attribute("name", test.name()));
            xml.append("><").append(test.outcome());
            if (!test.outcome().equals("system-out")) {
                xml.append(attribute("message", test.message()));
            }
            xml.append('>')
                    .append(Inert.markup(Room.clip(Inert.text(test.details()).strip(), room)));
            xml.append("</").append(test.outcome()).append("></testcase>\n");
        }
        return xml.append("  </testsuite>\n").toString();
    }

    private TestCase task(SubmissionResult submission, TaskResult task) {
        TaskView view = feedback.view(task);
        String outcome = switch (task.verdict()) {
            case PASS -> "system-out";
            case FAIL, MISSING -> "failure";
            case REVIEW -> "error";
        };
        String heading = Feedback.heading(view);
        String reason = TaskView.wasRun(task) || task.message() != null ? "" : feedback.message(submission);
        return new TestCase(task.task(), outcome, heading, String.join("\n", heading, feedback.body(view), reason));
    }

    private TestCase total(SubmissionResult submission) {
        List<String> lines = words.total(results, submission);
        String outcome = submission.provisional() ? "error" : results.passes(submission) ? "system-out" : "failure";
        return new TestCase(
                "total", outcome, lines.get(0), String.join("\n", lines) + "\n" + feedback.message(submission));
    }

    private static String count(List<TestCase> cases, String outcome) {
        return String.valueOf(
                cases.stream().filter(test -> test.outcome().equals(outcome)).count());
    }

    private static String property(String name, String value) {
        return "<property" + attribute("name", name) + attribute("value", value) + "/>";
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + Inert.markup(Inert.line(value)) + "\"";
    }
}
