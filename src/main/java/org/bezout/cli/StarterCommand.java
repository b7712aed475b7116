package org.bezout.cli;

import java.nio.file.Path;
import java.util.List;
import org.bezout.lab.Lab;
import org.bezout.lab.Labs;
import org.bezout.starter.Starter;
import org.bezout.text.BadInputException;
import org.bezout.text.Ids;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes the project that students start from. */
@CommandLine.Command(name = "starter")
final class StarterCommand implements Command {
    @Option(names = "--lab", paramLabel = "LAB")
    private @Nullable String labName;

    @Option(names = "--language", paramLabel = "java|python", required = true)
    private String language = "";

    @Option(names = "--repository", paramLabel = "URL")
    private @Nullable String repository;

    @Parameters(paramLabel = "DIR", descriptionKey = "folder")
    private Path folder = Path.of("");

    @Override
    public int run(Terminal terminal) {
        Starter.Language chosen = Ids.find(Starter.Language.class, language)
                .orElseThrow(() -> new BadInputException("starter.unknown-language", language));
        Lab lab = Labs.open(labName, List.of(Path.of("")));
        terminal.followLab(lab.rules().lang());
        String home = System.getProperty("bezout.home");
        Starter.files(lab, chosen, terminal.lang(), repository, home == null ? null : Path.of(home))
                .writeTo(folder);
        lab.warnings().forEach(terminal::warn);
        terminal.say(Text.of("starter.done", folder));
        if (repository == null) {
            terminal.say(Text.of("starter.set-repository"));
        }
        return DONE;
    }
}
