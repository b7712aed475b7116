package org.bezout.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;

/** The entry point: parses the arguments, runs one command, and turns what it throws into an exit status. */
public final class Main {
    private Main() {}

    @SuppressWarnings("SystemConsoleNull") // Java 17 and 25 both give null without a terminal.
    public static void main(String[] args) {
        System.exit(run(
                new Terminal(
                        System.in,
                        utf8(java.io.FileDescriptor.out),
                        utf8(java.io.FileDescriptor.err),
                        System.getenv(),
                        System.console() != null),
                args));
    }

    /** Runs a command line and gives its exit status. */
    public static int run(Terminal terminal, String... args) {
        try {
            return Commands.parse(terminal, args).run(terminal);
        } catch (BadInputException e) {
            e.mistakes().forEach(terminal::warn);
            return Command.BAD_INPUT;
        } catch (CancellationException e) {
            return Command.GRADER_FAILED;
        } catch (IOException | UncheckedIOException e) {
            terminal.blameGrader(Text.of("run.cannot-write", e), e);
            return Command.GRADER_FAILED;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            terminal.blameGrader(Text.of("cli.failed", e), e);
            return Command.GRADER_FAILED;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** The platform's encoding would turn Cyrillic into question marks under a C locale. */
    private static PrintWriter utf8(java.io.FileDescriptor stream) {
        return new PrintWriter(new java.io.FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
