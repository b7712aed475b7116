package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;

/** The linear congruence. */
final class CongruenceForms extends Forms {
    private static final List<String> PROBES = List.of(
            "7, 5, 31",
            "17, 9, 43",
            "5, 11, 72",
            "10, 4, 27",
            "14, 30, 100",
            "6, 9, 21",
            "12, 20, 56",
            "15, 35, 85",
            "6, 5, 15",
            "14, 3, 35",
            "12, 10, 44");
    private static final Slot X = Slot.of("x", Field.Type.INTEGER)
            .like((probe, value) -> congruent(
                    value, probe.expected().integer("x"), probe.expected().integer("modulus")));
    private static final List<Template> TEMPLATES = List.of(
            Template.of(
                    Template.Use.IF_BEST,
                    X,
                    Slot.of("modulus", Field.Type.INTEGER)
                            .like((probe, value) ->
                                    value.equals(probe.expected().get("modulus")))),
            Template.of(
                    Template.Use.IF_BEST,
                    Slot.of("solutions", Field.Type.VECTOR)
                            .like((probe, value) -> value instanceof Value.Vector all
                                    && !all.items().isEmpty()
                                    && all.items().stream()
                                            .allMatch(x -> X.resembles().test(probe, new Value.Int(x))))),
            Template.of(
                    Template.Use.IF_BEST,
                    X,
                    Slot.of("count", Field.Type.INTEGER)
                            .returnedOnly()
                            .like((probe, value) -> value instanceof Value.Int count
                                    && count.value()
                                            .multiply(probe.expected().integer("modulus"))
                                            .equals(probe.input().integer("m")))),
            Template.of(Template.Use.IF_BEST, X));

    private final Conduct conduct = new Conduct() {
        /** Unnamed, the number of solutions cannot be told from a wrong modulus. */
        @Override
        public boolean leavesUnread(Reading reading, List<Probe> replies, Set<Word> namesNearby) {
            return reading.has("count") && reading.isReturned() && !reading.isNamed("count");
        }
    };

    CongruenceForms(Task task) {
        super(task, PROBES);
    }

    @Override
    public Conduct conduct() {
        return conduct;
    }

    @Override
    public Claim claim(Set<Word> words) {
        return words.contains(Word.CONGRUENCE) && !any(words, Word.ASIDE, Word.CRT, Word.GARNER, Word.SYSTEM)
                ? Claim.EXACT
                : silentOrOther(words);
    }

    @Override
    Set<String> fieldsInOrder() {
        return Set.of("a", "b");
    }

    @Override
    List<String> typed() {
        return List.of("a, b, m", "line(a, b, m)", "m, a, b", "line(m, a, b)", "a, m, b", "line(a, m, b)");
    }

    @Override
    List<Template> templates() {
        return TEMPLATES;
    }

    @Override
    Optional<Values> complete(Values input, Values parts) {
        BigInteger m = input.integer("m").abs();
        if (parts.has("count")) {
            BigInteger count = parts.integer("count");
            return count.signum() == 0
                    ? noSolution()
                    : Optional.of(Values.EMPTY.with("x", parts.get("x")).with("modulus", m.divide(count)))
                            .filter(unused -> m.remainder(count).signum() == 0);
        }
        if (!parts.has("solutions")) {
            return Optional.of(parts.has("modulus") ? parts : parts.with("modulus", m));
        }
        List<BigInteger> all = parts.vector("solutions").stream()
                .map(x -> x.mod(m))
                .distinct()
                .sorted()
                .toList();
        if (all.isEmpty()) {
            return noSolution();
        }
        BigInteger[] spacing = m.divideAndRemainder(BigInteger.valueOf(all.size()));
        boolean oneClass = spacing[1].signum() == 0
                && all.stream().allMatch(x -> congruent(new Value.Int(x), all.get(0), spacing[0]));
        return oneClass
                ? Optional.of(Values.EMPTY.with("x", all.get(0)).with("modulus", spacing[0]))
                : Optional.empty();
    }

    @Override
    Optional<Values> noSolution() {
        return Optional.of(Values.EMPTY.with("x", Value.NONE));
    }
}
