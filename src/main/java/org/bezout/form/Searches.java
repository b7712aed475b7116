package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bezout.call.Operation;

/** Recognises trying one candidate after another. */
final class Searches {
    /** Far more than any algorithm's own steps on the probes. */
    private static final int MANY = 500;

    private Searches() {}

    /** Whether one number is divided by a great many others. */
    static boolean triesDivisors(List<Operation> operations) {
        return varies(operations, Operation::left, Operation::right);
    }

    /** Whether a great many numbers are divided by one. */
    static boolean triesDividends(List<Operation> operations) {
        return varies(operations, Operation::right, Operation::left);
    }

    private static boolean varies(
            List<Operation> operations, Function<Operation, BigInteger> fixed, Function<Operation, BigInteger> tried) {
        return operations.size() >= MANY
                && operations.stream()
                        .filter(operation -> operation.operator() == Operation.Operator.REMAINDER)
                        .collect(Collectors.groupingBy(fixed, Collectors.mapping(tried, Collectors.toSet())))
                        .values()
                        .stream()
                        .anyMatch(candidates -> candidates.size() >= MANY);
    }
}
