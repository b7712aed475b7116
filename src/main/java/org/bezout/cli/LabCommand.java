package org.bezout.cli;

import picocli.CommandLine;

@CommandLine.Command(name = "lab")
final class LabCommand implements Command {
    @Override
    public int run(Terminal terminal) {
        throw new UnsupportedOperationException("lab is not built yet");
    }
}
