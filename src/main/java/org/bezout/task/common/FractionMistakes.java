package org.bezout.task.common;

import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bezout.call.Operation;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.task.Diagnosis;
import org.bezout.text.Text;
import org.bezout.wire.Datum;

/** Divisions that left a fraction. One that is cut off at once, as in {@code int(a / b)}, does no harm. */
final class FractionMistakes {
    private static final Pattern PRINTED_FRACTION = Pattern.compile("\\d\\.0*[1-9]");

    private FractionMistakes() {}

    /** A fraction stands where the answer should be. */
    static Optional<Diagnosis> inTheAnswer(Inquiry inquiry) {
        Reply reply = inquiry.reply();
        boolean printedOnly = reply.outcome() == Outcome.RETURNED && reply.value() instanceof Datum.Null;
        boolean shown = printedOnly ? PRINTED_FRACTION.matcher(reply.printed()).find() : holdsFraction(reply.value());
        return inquiry.answer().isEmpty() && shown
                ? firstInexact(reply).map(division -> blame(inquiry, division))
                : Optional.empty();
    }

    /** The first fraction went on into later arithmetic, still as a float. */
    static Optional<Diagnosis> carriedOn(Inquiry inquiry) {
        Reply reply = inquiry.reply();
        List<Operation> all = reply.operations();
        return firstInexact(reply)
                .filter(division -> {
                    BigInteger whole = division.left().divide(division.right());
                    return all.subList(all.indexOf(division) + 1, all.size()).stream()
                            .anyMatch(later -> later.type() == Operation.Type.FLOAT
                                    && later.operator() != Operation.Operator.DIVIDE
                                    && later.operator() != Operation.Operator.CONVERT
                                    && (later.left().equals(whole)
                                            || later.right().equals(whole)));
                })
                .map(division -> blame(inquiry, division));
    }

    private static Optional<Operation> firstInexact(Reply reply) {
        return reply.operations().stream()
                .filter(operation -> operation.type() == Operation.Type.FLOAT
                        && operation.operator() == Operation.Operator.DIVIDE
                        && operation.right().signum() != 0
                        && !Numbers.divides(operation.right(), operation.left()))
                .findFirst();
    }

    private static Diagnosis blame(Inquiry inquiry, Operation division) {
        String flavour = inquiry.halves() && division.right().equals(TWO) ? "half" : "fraction";
        return new Diagnosis("float-division", Text.of("hint.float-division." + flavour), division.place());
    }

    private static boolean holdsFraction(Datum value) {
        if (value instanceof Datum.Seq sequence) {
            return sequence.items().stream().anyMatch(FractionMistakes::holdsFraction);
        } else if (value instanceof Datum.Struct struct) {
            return struct.fields().values().stream().anyMatch(FractionMistakes::holdsFraction);
        }
        return value instanceof Datum.Real real
                && Double.isFinite(real.value())
                && real.value() != Math.rint(real.value());
    }
}
