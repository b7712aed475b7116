package org.bezout.reference;

import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.bigs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.bezout.api.Bezout;
import org.bezout.api.Congruence;
import org.bezout.api.Division;
import org.bezout.api.MixedRadix;
import org.bezout.api.PolyBezout;
import org.bezout.api.Solution;
import org.bezout.task.common.Numbers;
import org.junit.jupiter.api.Test;

/** Each algorithm against a search that is too plain to be wrong. */
class NaiveTwinsTest {
    private static final Solution REFERENCE = new ReferenceSolution();

    @Test
    void everyGcdAgreesWithASearch() {
        for (int a = -40; a <= 40; a++) {
            for (int b = -40; b <= 40; b++) {
                int gcd = Math.max(Math.abs(a), Math.abs(b));
                while (gcd > 0 && (a % gcd != 0 || b % gcd != 0)) {
                    gcd--;
                }
                assertAllGive(big(a), big(b), big(gcd));
            }
        }
    }

    @Property(seed = "1")
    void everyGcdAgreesWithTheLibraryOnWideNumbers(
            @ForAll long a,
            @ForAll long b,
            @ForAll @BigRange(min = "1", max = "1000000000000000000000000000000") BigInteger factor) {
        assertAllGive(
                big(a).multiply(factor),
                big(b).multiply(factor),
                big(a).gcd(big(b)).multiply(factor));
    }

    @Test
    void algorithmYGivesItsOwnCoefficients() {
        assertThat(KnuthBinaryGcd.xgcd(big(12345), big(54321), Observer.none()))
                .isEqualTo(new Bezout(big(3), big(21724), big(-4937)));
    }

    @Property(seed = "1", tries = 1000)
    void congruencesAgreeWithASearch(
            @ForAll @IntRange(min = -40, max = 40) int a,
            @ForAll @IntRange(min = -40, max = 40) int b,
            @ForAll @IntRange(min = 1, max = 30) int m) {
        List<BigInteger> solutions = IntStream.range(0, m)
                .filter(x -> (a * x - b) % m == 0)
                .mapToObj(Numbers::big)
                .toList();
        assertThat(REFERENCE.linearCongruence(big(a), big(b), big(m)))
                .isEqualTo(solutions.stream().findFirst().map(x -> new Congruence(x, big(m / solutions.size()))));
        assertThat(REFERENCE.modInverse(big(a), big(m)))
                .isEqualTo(IntStream.range(0, m)
                        .filter(x -> (a * x - 1) % m == 0)
                        .mapToObj(Numbers::big)
                        .findFirst());
    }

    @Property(seed = "1", tries = 500)
    void remaindersAgreeWithASearch(
            @ForAll @Size(3) List<@IntRange(min = -20, max = 20) Integer> r,
            @ForAll @Size(max = 3) List<@IntRange(min = 1, max = 12) Integer> m) {
        List<BigInteger> residues = integers(r.subList(0, m.size()));
        List<BigInteger> moduli = integers(m);
        int product = Numbers.product(moduli).intValue();
        List<BigInteger> solutions = IntStream.range(0, product)
                .filter(x -> IntStream.range(0, m.size()).allMatch(i -> (x - r.get(i)) % m.get(i) == 0))
                .mapToObj(Numbers::big)
                .toList();
        assertThat(ChineseRemainder.byMerging(residues, moduli, Observer.none()))
                .isEqualTo(solutions.stream().findFirst());
        if (solutions.size() == 1) {
            List<BigInteger> digits = IntStream.range(0, m.size())
                    .mapToObj(i -> solutions
                            .get(0)
                            .divide(Numbers.product(moduli.subList(0, i)))
                            .mod(moduli.get(i)))
                    .toList();
            assertThat(REFERENCE.crt(residues, moduli)).isEqualTo(solutions.get(0));
            assertThat(REFERENCE.garner(residues, moduli)).isEqualTo(new MixedRadix(solutions.get(0), digits));
        }
    }

    @Property(seed = "1", tries = 500)
    void eliminationAgreesWithASearch(
            @ForAll @Size(min = 1, max = 4) List<@Size(4) List<@IntRange(min = -5, max = 5) Integer>> rows) {
        BigInteger p = big(5);
        List<List<BigInteger>> a =
                rows.stream().map(row -> integers(row.subList(0, 3))).toList();
        List<BigInteger> b = rows.stream().map(row -> big(row.get(3))).toList();
        List<List<BigInteger>> searched = tuples(3, 5).stream()
                .filter(x -> IntStream.range(0, a.size())
                        .allMatch(i -> Numbers.divides(p, dot(a.get(i), x).subtract(b.get(i)))))
                .toList();
        List<List<BigInteger>> described = REFERENCE.gauss(a, b, p).stream()
                .flatMap(set -> tuples(set.basis().size(), 5).stream()
                        .map(weights -> IntStream.range(0, 3)
                                .mapToObj(j -> dot(
                                                weights,
                                                set.basis().stream()
                                                        .map(vector -> vector.get(j))
                                                        .toList())
                                        .add(set.particular().get(j))
                                        .mod(p))
                                .toList()))
                .toList();
        assertThat(described).containsExactlyInAnyOrderElementsOf(searched);
    }

    /** Below degree 11, a polynomial over GF(11) is known by its values, and these are built from their roots. */
    @Property(seed = "1")
    void polynomialsOverAFieldAgreeWithTheirRootsAndValues(
            @ForAll @Size(max = 5) List<@IntRange(max = 4) Integer> ofF,
            @ForAll @Size(max = 4) List<@IntRange(max = 4) Integer> ofG) {
        BigInteger p = big(11);
        List<BigInteger> f = withRoots(3, ofF);
        List<BigInteger> g = withRoots(7, ofG);
        Division division = REFERENCE.polyDivide(f, g, p);
        PolyBezout bezout = REFERENCE.polyXgcd(f, g, p);
        assertThat(division.remainder()).hasSizeLessThan(g.size());
        assertThat(bezout.gcd()).isEqualTo(Numbers.mod(withRoots(1, shared(ofF, ofG)), p));
        assertThat(bezout.u()).hasSizeLessThanOrEqualTo(g.size() - bezout.gcd().size());
        for (int x = 0; x < 11; x++) {
            assertThat((at(division.quotient(), x) * at(g, x) + at(division.remainder(), x) - at(f, x)) % 11)
                    .isZero();
            assertThat((at(bezout.u(), x) * at(f, x) + at(bezout.v(), x) * at(g, x) - at(bezout.gcd(), x)) % 11)
                    .isZero();
        }
    }

    @Property(seed = "1")
    void theGcdOverTheIntegersHasTheSharedRootsAndContent(
            @ForAll @Size(max = 6) List<@IntRange(min = -3, max = 3) Integer> ofF,
            @ForAll @Size(max = 6) List<@IntRange(min = -3, max = 3) Integer> ofG,
            @ForAll @IntRange(min = 1, max = 24) int content) {
        assertThat(REFERENCE.polyGcdZ(withRoots(-content, ofF), withRoots(12, ofG)))
                .isEqualTo(withRoots(big(content).gcd(big(12)).intValue(), shared(ofF, ofG)));
    }

    private static void assertAllGive(BigInteger a, BigInteger b, BigInteger gcd) {
        assertThat(List.of(
                        REFERENCE.gcdEuclid(a, b),
                        REFERENCE.gcdBinary(a, b),
                        KnuthBinaryGcd.gcd(a, b, Observer.none())))
                .containsOnly(gcd);
        for (Bezout bezout : List.of(
                REFERENCE.xgcdEuclid(a, b), REFERENCE.xgcdBinary(a, b), KnuthBinaryGcd.xgcd(a, b, Observer.none()))) {
            assertThat(List.of(bezout.gcd(), a.multiply(bezout.x()).add(b.multiply(bezout.y()))))
                    .containsOnly(gcd);
        }
    }

    private static List<Integer> shared(List<Integer> some, List<Integer> others) {
        List<Integer> left = new ArrayList<>(others);
        return some.stream().filter(left::remove).toList();
    }

    private static List<BigInteger> withRoots(int leading, List<Integer> roots) {
        long[] coefficients = new long[roots.size() + 1];
        coefficients[0] = leading;
        for (int root : roots) {
            for (int i = roots.size(); i > 0; i--) {
                coefficients[i] -= root * coefficients[i - 1];
            }
        }
        return bigs(coefficients);
    }

    private static long at(List<BigInteger> polynomial, int x) {
        return polynomial.stream().mapToLong(BigInteger::longValue).reduce(0, (value, c) -> (value * x + c) % 11);
    }

    private static BigInteger dot(List<BigInteger> u, List<BigInteger> v) {
        return IntStream.range(0, u.size())
                .mapToObj(i -> u.get(i).multiply(v.get(i)))
                .reduce(ZERO, BigInteger::add);
    }

    private static List<List<BigInteger>> tuples(int length, int bound) {
        return Numbers.allBelow(Collections.nCopies(length, big(bound)));
    }

    private static List<BigInteger> integers(List<Integer> items) {
        return items.stream().map(Numbers::big).toList();
    }
}
