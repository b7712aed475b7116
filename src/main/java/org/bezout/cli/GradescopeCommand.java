package org.bezout.cli;

import picocli.CommandLine;

@CommandLine.Command(name = "gradescope")
final class GradescopeCommand implements Command {
    @Override
    public int run(Terminal terminal) {
        throw new UnsupportedOperationException("gradescope is not built yet");
    }
}
