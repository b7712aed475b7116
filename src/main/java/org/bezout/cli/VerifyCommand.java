package org.bezout.cli;

import picocli.CommandLine;

@CommandLine.Command(name = "verify")
final class VerifyCommand implements Command {
    @Override
    public int run(Terminal terminal) {
        throw new UnsupportedOperationException("verify is not built yet");
    }
}
