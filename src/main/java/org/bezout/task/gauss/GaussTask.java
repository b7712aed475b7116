package org.bezout.task.gauss;

import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.bezout.api.SolutionSet;
import org.bezout.reference.GaussJordan;
import org.bezout.reference.Observer;
import org.bezout.task.Diagnosis;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Sizes;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.AbstractTask;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Primes;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** A linear system over GF(p). Answers are compared as sets of solutions. */
public final class GaussTask extends AbstractTask {
    private final boolean wholeSet;

    public GaussTask() {
        this(true);
    }

    private GaussTask(boolean wholeSet) {
        super(
                "gauss",
                List.of(
                        new Field("a", Field.Type.MATRIX, false),
                        new Field("b", Field.Type.VECTOR, false),
                        new Field("p", Field.Type.INTEGER, false)),
                List.of(
                        new Field("consistent", Field.Type.FLAG, false),
                        new Field("particular", Field.Type.VECTOR, true),
                        new Field("basis", Field.Type.MATRIX, true)));
        this.wholeSet = wholeSet;
    }

    @Override
    public Task acceptingOneSolution() {
        return new GaussTask(false);
    }

    @Override
    public Text statement() {
        return wholeSet ? super.statement() : Text.of("task.statement.gauss.one-solution");
    }

    @Override
    protected Optional<Text> nonsense(Values input) {
        LinearSystem system = LinearSystem.of(input);
        for (int i = 1; i < system.equations(); i++) {
            if (system.a().get(i).size() != system.unknowns()) {
                return fails("task.ragged", i + 1, system.a().get(i).size(), system.unknowns());
            }
        }
        if (system.b().size() != system.equations()) {
            return fails("task.right-sides", system.equations(), system.b().size());
        }
        return Primes.refusal(system.p());
    }

    @Override
    protected boolean within(Values input, Domain domain) {
        LinearSystem system = LinearSystem.of(input);
        return system.unknowns() > 0
                && system.augmented().stream()
                        .flatMap(List::stream)
                        .allMatch(entry ->
                                Numbers.isReduced(domain == Domain.INTEGERS ? entry.abs() : entry, system.p()));
    }

    @Override
    public Values fitted(Values input, Domain domain) {
        LinearSystem system = LinearSystem.of(input);
        return refusal(input).isPresent() || within(input, domain)
                ? input
                : system.modulo(system.p()).values();
    }

    @Override
    public Text describe(Domain domain) {
        return Text.of(domain == Domain.INTEGERS ? "task.domain.gauss.signed" : "task.domain.gauss.reduced");
    }

    @Override
    public Values solve(Values input) {
        Optional<SolutionSet> solutions = solutions(input);
        return Values.EMPTY
                .with("consistent", new Value.Flag(solutions.isPresent()))
                .with(
                        "particular",
                        solutions
                                .<Value>map(set -> new Value.Vector(set.particular()))
                                .orElse(Value.NONE))
                .with(
                        "basis",
                        solutions
                                .<Value>map(set -> new Value.Matrix(set.basis()))
                                .orElse(Value.NONE));
    }

    private static Optional<SolutionSet> solutions(Values input) {
        return GaussJordan.solve(input.matrix("a"), input.vector("b"), input.integer("p"), Observer.none());
    }

    @Override
    public List<Text> paraphrase(Values answer) {
        return answer.flag("consistent")
                ? GaussWorking.byFreeUnknowns(new SolutionSet(answer.vector("particular"), basis(answer)))
                : List.of();
    }

    /** The basis of an answer; empty when it is not given. */
    static List<List<BigInteger>> basis(Values answer) {
        return answer.has("basis") ? answer.matrix("basis") : List.of();
    }

    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        LinearSystem system = LinearSystem.of(input);
        if (!answer.flag("consistent")) {
            return system.isConsistent() ? fails("rejection.gauss.exists") : Optional.empty();
        }
        Optional<Text> point = answer.has("particular")
                ? unsatisfied(system, answer.vector("particular"), "rejection.gauss.particular")
                : fails("task.missing", "particular");
        if (point.isPresent()) {
            return system.isConsistent() ? point : fails("rejection.gauss.none");
        }
        for (List<BigInteger> vector : basis(answer)) {
            Optional<Text> outside = unsatisfied(system.homogeneous(), vector, "rejection.gauss.vector");
            if (outside.isPresent()) {
                return outside;
            }
        }
        if (!wholeSet) {
            return Optional.empty();
        }
        int spanned = Span.of(basis(answer), system.p()).dimension();
        int nullity = system.nullity();
        return spanned == nullity ? Optional.empty() : fails("rejection.gauss.dimension", spanned, nullity);
    }

    private static Optional<Text> unsatisfied(LinearSystem system, List<BigInteger> x, String key) {
        if (x.size() != system.unknowns()) {
            return fails("rejection.gauss.length", Show.list(x), x.size(), system.unknowns());
        }
        List<BigInteger> left = system.times(x);
        for (int i = 0; i < left.size(); i++) {
            BigInteger right = system.b().get(i).mod(system.p());
            if (!left.get(i).equals(right)) {
                return fails(
                        key,
                        Show.list(x),
                        i + 1,
                        Show.number(left.get(i)),
                        Show.number(right),
                        Show.number(system.p()));
            }
        }
        return Optional.empty();
    }

    @Override
    public Sizes defaultSizes(Group group) {
        return switch (group) {
            case EXAMPLES -> new Sizes(0, 4, 5);
            case SMALL -> new Sizes(180, 4, 5);
            case CORNER -> new Sizes(60, 4, 5);
            case LARGE -> new Sizes(50, 256, 10);
            case BEYOND -> new Sizes(6, 4, 5);
        };
    }

    @Override
    protected Corpus corpus(Group group, Domain domain, Sizes sizes) {
        GaussCases cases = new GaussCases(sizes.dimension(), domain == Domain.INTEGERS);
        return switch (group) {
            case EXAMPLES, SMALL -> cases.small(smallest(domain));
            case CORNER -> cases.corner();
            case LARGE -> cases.large();
            case BEYOND -> GaussCases.beyond();
        };
    }

    @Override
    protected int dimension(Values input) {
        LinearSystem system = LinearSystem.of(input);
        return Math.max(system.equations(), system.unknowns());
    }

    @Override
    protected List<Values> simplest() {
        return GaussCases.simplest();
    }

    @Override
    protected List<Values> landmarks() {
        return GaussCases.landmarks();
    }

    @Override
    protected List<Values> moves(Values input) {
        return LinearSystem.of(input).moves().stream().map(LinearSystem::values).toList();
    }

    @Override
    public long textbookSteps(Values input) {
        // Some programs take the pivot's inverse again for every row that they clear.
        long size = dimension(input) + 1L;
        return 50 + size * size * (2 * size + 2L * width(input));
    }

    @Override
    public long naiveSteps(Values input) {
        // A search puts every vector into the equations.
        LinearSystem system = LinearSystem.of(input);
        BigInteger vectors = system.p().min(powerOfTwo(Long.SIZE, 0)).pow(Math.min(system.unknowns(), Long.SIZE));
        return Numbers.saturated(vectors.multiply(big((long) system.equations() * system.unknowns()))
                .add(big(textbookSteps(input))));
    }

    @Override
    protected Optional<Diagnosis> mistake(Inquiry inquiry) {
        return new GaussMistakes(inquiry).find();
    }

    @Override
    public Working working(Values input) {
        return GaussWorking.of(LinearSystem.of(input));
    }
}
