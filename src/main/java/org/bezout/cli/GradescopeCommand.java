package org.bezout.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bezout.lab.Lab;
import org.bezout.lab.Labs;
import org.bezout.lab.Plan;
import org.bezout.report.AutograderZip;
import org.bezout.results.Scores;
import org.bezout.sandbox.Sandbox;
import org.bezout.text.BadInputException;
import org.bezout.text.Ids;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Builds the zip that makes Bezout a Gradescope assignment's autograder. */
@CommandLine.Command(name = "gradescope")
final class GradescopeCommand implements Command {
    /** What the grader's JVM, and the runtime around the student's data, take of the container. */
    private static final int RESERVED_MEGABYTES = 448;

    private static final int LEAST_MEGABYTES = 512;

    @Option(names = "--lab", paramLabel = "LAB")
    private @Nullable String labName;

    @Option(names = "--out", paramLabel = "FILE.zip", required = true)
    private Path out = Path.of("");

    @Option(names = "--seed", paramLabel = "N")
    private @Nullable Long seed;

    @Option(names = "--sandbox", paramLabel = "auto|bwrap|none")
    private Sandbox.Mode sandbox = Sandbox.Mode.AUTO;

    @Option(names = "--memory", paramLabel = "MB")
    private int megabytes = 768;

    @Override
    public int run(Terminal terminal) {
        Lab lab = Labs.open(labName, List.of(Path.of("")));
        terminal.followLab(lab.rules().lang());
        String home = System.getProperty("bezout.home");
        if (Files.isDirectory(out)) {
            throw new BadInputException("report.gradescope.not-a-file", out);
        } else if (megabytes < LEAST_MEGABYTES) {
            throw new BadInputException("report.gradescope.too-little-memory", LEAST_MEGABYTES);
        } else if (home == null) {
            throw new BadInputException("report.gradescope.no-home");
        }
        Plan plan = lab.plan(seed);
        List<String> options =
                List.of("--seed=" + plan.seed(), "--lang=" + terminal.lang().code(), "--sandbox=" + Ids.of(sandbox));
        try {
            AutograderZip.write(out, Path.of(home), withinMemory(lab, terminal), options, terminal.lang());
        } catch (IOException e) {
            throw new BadInputException("report.gradescope.unwritable", out, e);
        }
        BigDecimal points = plan.points();
        terminal.say(Text.of("report.gradescope.done", out, Scores.plain(points)));
        return DONE;
    }

    /** The lab's files, with a memory limit that a student's code meets before the container meets its own. */
    private Map<String, String> withinMemory(Lab lab, Terminal terminal) {
        Map<String, String> files = new HashMap<>(lab.written());
        int room = megabytes - RESERVED_MEGABYTES;
        if (lab.rules().limits().memoryMegabytes() > room) {
            files.computeIfPresent(
                    "lab.yaml", (name, yaml) -> yaml.replaceFirst("(?m)^(  memory-mb:).*", "$1 " + room));
            terminal.say(Text.of("report.gradescope.memory", room, megabytes));
        }
        return files;
    }
}
