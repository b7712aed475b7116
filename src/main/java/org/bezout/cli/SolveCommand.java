package org.bezout.cli;

import picocli.CommandLine;

@CommandLine.Command(name = "solve")
final class SolveCommand implements Command {
    @Override
    public int run(Terminal terminal) {
        throw new UnsupportedOperationException("solve is not built yet");
    }
}
