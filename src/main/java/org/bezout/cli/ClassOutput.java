package org.bezout.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.bezout.report.ClassSummary;
import org.bezout.report.Gradebook;
import org.bezout.report.Reports;
import org.bezout.results.Results;
import org.bezout.text.Text;

/** What {@code grade} and {@code merge} leave behind: the reports, the summary and the filled gradebook. */
record ClassOutput(Reports reports, Optional<Gradebook> gradebook, Path out) {
    void write(Results results, Terminal terminal) throws IOException {
        reports.write(results, out, terminal.out());
        ClassSummary.print(results, terminal.out());
        if (gradebook.isPresent()) {
            gradebook.get().fill(results, out).forEach(terminal::say);
        } else if (Files.exists(out.resolve(Gradebook.FILE))) {
            terminal.warn(Text.of("run.stale-gradebook", out.resolve(Gradebook.FILE)));
        }
        terminal.say(Text.of("run.written", out.resolve("index.html")));
    }
}
