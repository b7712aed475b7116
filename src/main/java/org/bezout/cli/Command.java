package org.bezout.cli;

import java.io.IOException;

/** One command. Its options are picocli annotations, described in the bundle {@code help-NAME}. */
interface Command {
    int DONE = 0;
    int NOT_PASSED = 1;
    int BAD_INPUT = 2;
    int GRADER_FAILED = 3;

    /** Runs the command and gives its exit status. The user's mistakes are thrown as {@code BadInputException}. */
    int run(Terminal terminal) throws IOException;
}
