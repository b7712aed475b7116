package org.bezout.form;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bezout.call.Reply;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.wire.Datum;

/** One routine's replies to the probes, on which readings are measured. Each place in a reply is looked up once. */
final class ProbeSheet {
    private final Forms forms;
    private final List<Probe> all;
    private final List<Probe> solvable;
    private final IdentityHashMap<Probe, Map<Source, Datum>> looked = new IdentityHashMap<>();

    ProbeSheet(Forms forms, List<Probe> all) {
        this.forms = forms;
        this.all = all;
        this.solvable =
                all.stream().filter(probe -> forms.isSolved(probe.expected())).toList();
    }

    List<Probe> all() {
        return all;
    }

    List<Probe> solvable() {
        return solvable;
    }

    List<Probe> unsolvable() {
        return all.stream().filter(probe -> !forms.isSolved(probe.expected())).toList();
    }

    /** The replies that should hold an answer. */
    List<Reply> replies() {
        return solvable.stream().map(Probe::reply).filter(Endings::finished).toList();
    }

    /** Goes by way of the enclosing place, so that a text is taken apart once. */
    Datum lookUp(Probe probe, Source source) {
        Map<Source, Datum> known = looked.computeIfAbsent(probe, unused -> new HashMap<>());
        Datum datum = known.get(source);
        if (datum == null) {
            datum = source.in(probe.reply(), enclosing -> lookUp(probe, enclosing));
            known.put(source, datum);
        }
        return datum;
    }

    /** Whether a printed number only repeats the input, which a student may well call x and y. */
    boolean echoesInput(Source source) {
        return source.root() == Source.Root.PRINTED
                && solvable.size() > 1
                && solvable.stream()
                        .allMatch(probe -> lookUp(probe, source) instanceof Datum.Int n
                                && probe.input().fields().containsValue(new Value.Int(n.value())));
    }

    Optional<Values> read(Probe probe, Reading reading) {
        return reading.read(probe.input(), probe.reply(), source -> lookUp(probe, source));
    }

    boolean isRight(Probe probe, Reading reading) {
        return read(probe, reading)
                .filter(answer -> forms.task().rejection(probe.input(), answer).isEmpty())
                .isPresent();
    }

    double right(Reading reading) {
        return share(probe -> isRight(probe, reading));
    }

    /** The share of the solvable probes on which the place holds a value of the slot's type that passes the test. */
    double resemblance(Slot slot, Source source, BiPredicate<Probe, Value> test) {
        return share(probe -> Endings.finished(probe.reply())
                && values(probe, slot, source).anyMatch(value -> test.test(probe, value)));
    }

    /** The share of the solvable probes that pass the test. */
    double share(Predicate<Probe> test) {
        return solvable.isEmpty() ? 0 : (double) solvable.stream().filter(test).count() / solvable.size();
    }

    private Stream<Value> values(Probe probe, Slot slot, Source source) {
        Field.Type type = slot.type();
        Datum datum = lookUp(probe, source);
        // A library gives a constant polynomial as a bare number.
        if (type == Field.Type.POLYNOMIAL
                && datum instanceof Datum.Int constant
                && source.root() == Source.Root.RESULT
                && source.steps().size() == 1
                && probe.reply().value() instanceof Datum.Seq parts
                && parts.items().stream().anyMatch(Datum.Seq.class::isInstance)) {
            return Stream.of(new Value.Vector(List.of(constant.value())));
        }
        return type != null
                ? Data.as(type, datum).stream()
                : Printout.of(datum).flatMap(text -> forms.fromText(slot.name(), probe.input(), text)).stream()
                        .flatMap(answer -> answer.fields().values().stream());
    }
}
