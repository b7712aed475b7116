package org.bezout.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.io.FolderLock;
import org.bezout.report.Gradebook;
import org.bezout.report.Reports;
import org.bezout.results.Results;
import org.bezout.results.Shards;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private GradebookOptions gradebookOptions = new GradebookOptions();

    @Override
    @SuppressWarnings("try") // The lock is held, not used.
    public int run(Terminal terminal) throws IOException {
        Reports reports = Reports.select(formats, terminal.environment());
        Optional<Gradebook> gradebook = gradebookOptions.open();
        Results results = Shards.merge(shards);
        terminal.followLab(Lang.of(results.lang()).orElse(null));
        if (terminal.chosenLang()
                .filter(lang -> !lang.code().equals(results.lang()))
                .isPresent()) {
            terminal.warn(Text.of("cli.merge-keeps-language", results.lang()));
        }
        try (FolderLock lock = FolderLock.acquire(out)) {
            new ClassOutput(reports, gradebook, out).write(results, terminal);
        }
        return DONE;
    }
}
