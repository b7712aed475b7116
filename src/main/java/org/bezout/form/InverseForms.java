package org.bezout.form;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bezout.call.Library;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;

/** The modular inverse. */
final class InverseForms extends Forms {
    private static final List<String> PROBES = List.of(
            "7, 31", "17, 43", "5, 72", "10, 27", "23, 101", "14, 45", "31, 97", "9, 26", "6, 15", "14, 35", "12, 44");
    private static final List<Template> TEMPLATES = List.of(Template.of(
            Template.Use.IF_BEST,
            Slot.of("inverse", Field.Type.INTEGER)
                    .like((probe, value) -> congruent(
                            value,
                            probe.expected().integer("inverse"),
                            probe.input().integer("m")))));

    private final Conduct conduct = new InverseConduct();

    InverseForms(Task task) {
        super(task, PROBES);
    }

    @Override
    public Conduct conduct() {
        return conduct;
    }

    @Override
    public Set<Library> libraries() {
        return Set.of(Library.INVERSE, Library.XGCD);
    }

    @Override
    public Claim claim(Set<Word> words) {
        return words.contains(Word.INVERSE) && !any(words, Word.ASIDE, Word.POLYNOMIAL, Word.GAUSS, Word.INVERSE_MATRIX)
                ? Claim.EXACT
                : words.contains(Word.EXTENDED) && only(words, Word.EXTENDED, Word.EUCLID, Word.GCD)
                        ? Claim.SILENT
                        : silentOrOther(words);
    }

    @Override
    List<String> typed() {
        return List.of("a, m", "line(a, m)", "m, a", "line(m, a)");
    }

    @Override
    List<Template> templates() {
        return TEMPLATES;
    }

    @Override
    Optional<Values> noSolution() {
        return Optional.of(Values.EMPTY.with("inverse", Value.NONE));
    }
}
