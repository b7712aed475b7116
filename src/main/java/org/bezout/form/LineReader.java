package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.wire.Datum;

/** Reads the line of a {@code run:} program: the answer's fields in order, each list led by its length, or {@code none}. */
public final class LineReader implements AnswerReader {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,20000}");

    private final Forms forms;

    public LineReader(Forms forms) {
        this.forms = forms;
    }

    @Override
    public Optional<Values> read(Values input, Reply reply) {
        if (reply.outcome() != Outcome.RETURNED || !(reply.value() instanceof Datum.Str line)) {
            return Optional.empty();
        }
        List<String> words = SPACE.splitAsStream(line.value().strip()).toList();
        if (words.size() == 1 && words.get(0).equalsIgnoreCase("none")) {
            return forms.noSolution();
        }
        if (!words.stream().allMatch(word -> INTEGER.matcher(word).matches())) {
            return Optional.empty();
        }
        Deque<BigInteger> numbers =
                words.stream().map(BigInteger::new).collect(Collectors.toCollection(ArrayDeque::new));
        Values found = Values.EMPTY;
        try {
            for (Slot slot : forms.templates().get(0).slots()) {
                if (!numbers.isEmpty() || !forms.mayLeaveOut(slot.name())) {
                    found = found.with(slot.name(), take(slot, numbers));
                }
            }
        } catch (java.util.NoSuchElementException tooShort) {
            return Optional.empty();
        }
        return numbers.isEmpty() ? forms.complete(input, found) : Optional.empty();
    }

    private static Value take(Slot slot, Deque<BigInteger> numbers) {
        if (slot.type() == Field.Type.INTEGER) {
            return new Value.Int(numbers.remove());
        }
        return slot.type() == Field.Type.MATRIX
                ? new Value.Matrix(list(numbers, () -> list(numbers, numbers::remove)))
                : new Value.Vector(list(numbers, numbers::remove));
    }

    private static <T> List<T> list(Deque<BigInteger> numbers, Supplier<T> item) {
        BigInteger length = numbers.remove();
        if (length.signum() < 0 || length.compareTo(BigInteger.valueOf(numbers.size())) > 0) {
            throw new java.util.NoSuchElementException();
        }
        List<T> items = new ArrayList<>();
        while (items.size() < length.intValue()) {
            items.add(item.get());
        }
        return items;
    }

    @Override
    public String toString() {
        return forms.templates().get(0).slots().stream()
                .map(Slot::name)
                .collect(Collectors.joining(", ", "line(", ")"));
    }
}
