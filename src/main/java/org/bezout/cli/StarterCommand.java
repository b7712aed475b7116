package org.bezout.cli;

import picocli.CommandLine;

@CommandLine.Command(name = "starter")
final class StarterCommand implements Command {
    @Override
    public int run(Terminal terminal) {
        throw new UnsupportedOperationException("starter is not built yet");
    }
}
