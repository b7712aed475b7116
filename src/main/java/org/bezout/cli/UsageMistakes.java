package org.bezout.cli;

import java.util.Objects;
import java.util.stream.Collectors;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The parser's complaints, which are English, as messages of our own. */
final class UsageMistakes {
    private UsageMistakes() {}

    static BadInputException of(ParameterException complaint) {
        return new BadInputException(
                "cli.usage",
                describe(complaint),
                complaint.getCommandLine().getCommandSpec().qualifiedName());
    }

    private static Text describe(ParameterException complaint) {
        if (complaint instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            Text unknown =
                    Text.of("cli.unknown-argument", unmatched.getUnmatched().get(0));
            return unmatched.getSuggestions().stream()
                    .findFirst()
                    .map(likely -> Text.of("cli.suggestion", unknown, likely))
                    .orElse(unknown);
        } else if (complaint instanceof MissingParameterException missing) {
            return Text.of(
                    "cli.missing-argument",
                    missing.getMissing().stream().map(UsageMistakes::spelling).collect(Collectors.joining(", ")));
        } else if (complaint instanceof OverwrittenOptionException twice) {
            return Text.of("cli.repeated-option", spelling(twice.getOverwritten()));
        } else if (complaint.getArgSpec() != null && complaint.getValue() != null) {
            return Text.of("cli.bad-value", complaint.getValue(), spelling(complaint.getArgSpec()));
        }
        return Text.verbatim(Objects.toString(complaint.getMessage()));
    }

    private static String spelling(ArgSpec argument) {
        return (argument instanceof OptionSpec option ? option.longestName() + " " : "") + argument.paramLabel();
    }
}
