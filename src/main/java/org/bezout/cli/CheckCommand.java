package org.bezout.cli;

import picocli.CommandLine;

@CommandLine.Command(name = "check")
final class CheckCommand implements Command {
    @Override
    public int run(Terminal terminal) {
        throw new UnsupportedOperationException("check is not built yet");
    }
}
