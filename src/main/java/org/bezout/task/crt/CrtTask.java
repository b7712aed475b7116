package org.bezout.task.crt;

import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Show.cells;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.reference.ChineseRemainder;
import org.bezout.reference.Observer;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** The Chinese remainder theorem. Outside a lab, the moduli may share factors. */
public final class CrtTask extends RemainderTask {
    public CrtTask() {
        super("crt", List.of(new Field("x", Field.Type.INTEGER, true)));
    }

    @Override
    public Values solve(Values input) {
        Congruences system = Congruences.of(input);
        Optional<BigInteger> x = system.sharingAFactor().isEmpty()
                ? Optional.of(ChineseRemainder.bySum(system.residues(), system.moduli(), Observer.none()))
                : ChineseRemainder.byMerging(system.residues(), system.moduli(), Observer.none());
        return Values.EMPTY.with("x", x.<Value>map(Value.Int::new).orElse(Value.NONE));
    }

    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        Congruences system = Congruences.of(input);
        if (!answer.has("x")) {
            return system.contradiction().isPresent() ? Optional.empty() : fails("rejection.crt.exists");
        }
        return violationBy(answer.integer("x"), system)
                .map(broken -> contradiction(system).orElse(broken));
    }

    private static Optional<Text> contradiction(Congruences system) {
        return system.contradiction()
                .map(two ->
                        Text.of("rejection.crt.none", two.first() + 1, two.second() + 1, Show.number(system.gcd(two))));
    }

    @Override
    public Working working(Values input) {
        Congruences system = Congruences.of(input);
        return system.sharingAFactor().isEmpty() ? sum(system) : merging(system);
    }

    private static Working sum(Congruences system) {
        List<ChineseRemainder.Term> terms = new ArrayList<>();
        BigInteger x = ChineseRemainder.bySum(system.residues(), system.moduli(), terms::add);
        List<List<Text>> rows = new ArrayList<>();
        BigInteger sum = ZERO;
        for (int i = 0; i < terms.size(); i++) {
            ChineseRemainder.Term term = terms.get(i);
            rows.add(cells(
                    system.residues().get(i), system.moduli().get(i), term.cofactor(), term.inverse(), term.value()));
            sum = sum.add(term.value());
        }
        return new Working(
                cells("r", "m", "M/m", Text.of("working.crt.inverse"), Text.of("working.crt.term")),
                rows,
                List.of(
                        Text.of("working.crt.sum", system.lcm(), sum),
                        Text.verbatim("x = " + Show.factor(sum) + " mod " + system.lcm() + " = " + x)));
    }

    private static Working merging(Congruences system) {
        List<List<Text>> rows = new ArrayList<>();
        Optional<BigInteger> x = ChineseRemainder.byMerging(
                system.residues(),
                system.moduli(),
                merged -> rows.add(cells(
                        system.residues().get(rows.size()),
                        system.moduli().get(rows.size()),
                        merged.x(),
                        merged.modulus())));
        Text result = contradiction(system).orElseGet(() -> Text.verbatim("x = " + x.orElseThrow()));
        return new Working(
                cells("r", "m", "x", Text.of("working.crt.lcm")), rows, List.of(Text.of("working.crt.merged"), result));
    }
}
