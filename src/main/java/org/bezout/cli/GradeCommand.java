package org.bezout.cli;

import picocli.CommandLine;

@CommandLine.Command(name = "grade")
final class GradeCommand implements Command {
    @Override
    public int run(Terminal terminal) {
        throw new UnsupportedOperationException("grade is not built yet");
    }
}
