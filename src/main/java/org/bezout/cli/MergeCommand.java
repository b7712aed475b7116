package org.bezout.cli;

import picocli.CommandLine;

@CommandLine.Command(name = "merge")
final class MergeCommand implements Command {
    @Override
    public int run(Terminal terminal) {
        throw new UnsupportedOperationException("merge is not built yet");
    }
}
