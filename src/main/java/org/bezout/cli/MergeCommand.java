package org.bezout.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bezout.io.FolderLock;
import org.bezout.report.ClassSummary;
import org.bezout.report.Gradebook;
import org.bezout.report.Reports;
import org.bezout.results.Results;
import org.bezout.results.Shards;
import org.bezout.text.BadInputException;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins the shards of a class, and writes the reports that one run would have written. */
@CommandLine.Command(name = "merge")
final class MergeCommand implements Command {
    @Parameters(arity = "1..*", paramLabel = "DIR", descriptionKey = "shards")
    private List<Path> shards = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR")
    private Path out = Path.of("");

    @Option(names = "--format", split = ",", paramLabel = "NAME")
    private List<String> formats = new ArrayList<>();

    @Option(names = "--gradebook", paramLabel = "FILE")
    private @Nullable Path gradebookFile;

    @Option(names = "--gradebook-column", paramLabel = "NAME")
    private @Nullable String gradebookColumn;

    @Override
    @SuppressWarnings("try") // The lock is held, not used.
    public int run(Terminal terminal) throws IOException {
        Reports reports = Reports.select(formats, terminal.environment());
        if (gradebookFile == null && gradebookColumn != null) {
            throw new BadInputException("gradebook.column-alone");
        }
        Gradebook gradebook = gradebookFile == null ? null : Gradebook.open(gradebookFile, gradebookColumn);
        Results results = Shards.merge(shards);
        terminal.followLab(Lang.of(results.lang()).orElse(null));
        try (FolderLock lock = FolderLock.acquire(out)) {
            reports.write(results, out, terminal.out());
            ClassSummary.print(results, terminal.out());
            if (gradebook != null) {
                gradebook.fill(results, out).forEach(terminal::say);
            }
        }
        terminal.say(Text.of("results.merged", out.resolve("index.html")));
        return DONE;
    }
}
