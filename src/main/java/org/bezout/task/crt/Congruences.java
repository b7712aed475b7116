package org.bezout.task.crt;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bezout.task.Values;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Shrinking;

/** The system x ≡ residues[i] (mod moduli[i]). */
record Congruences(List<BigInteger> residues, List<BigInteger> moduli) {
    /** The places of two congruences. */
    record Two(int first, int second) {}

    static Congruences of(Values input) {
        return new Congruences(input.vector("residues"), input.vector("moduli"));
    }

    /** The system that x solves. */
    static Congruences solvedBy(BigInteger x, List<BigInteger> moduli) {
        return new Congruences(moduli.stream().map(x::mod).toList(), moduli);
    }

    Values values() {
        return Values.EMPTY.with("residues", residues).with("moduli", moduli);
    }

    int size() {
        return moduli.size();
    }

    BigInteger lcm() {
        return moduli.stream().reduce(ONE, (lcm, m) -> lcm.divide(lcm.gcd(m)).multiply(m));
    }

    BigInteger gcd(Two two) {
        return moduli.get(two.first).gcd(moduli.get(two.second));
    }

    Congruences reduced() {
        return new Congruences(
                IntStream.range(0, size())
                        .mapToObj(i -> residues.get(i).mod(moduli.get(i)))
                        .toList(),
                moduli);
    }

    /** The first congruence that x does not satisfy. */
    OptionalInt firstBrokenBy(BigInteger x) {
        return IntStream.range(0, size())
                .filter(i -> !Numbers.divides(moduli.get(i), x.subtract(residues.get(i))))
                .findFirst();
    }

    Optional<Two> sharingAFactor() {
        return first(two -> !gcd(two).equals(ONE));
    }

    /** A system has no solution exactly when two of its congruences disagree modulo the gcd of their moduli. */
    Optional<Two> contradiction() {
        return first(two -> !Numbers.divides(gcd(two), residues.get(two.first).subtract(residues.get(two.second))));
    }

    private Optional<Two> first(Predicate<Two> test) {
        for (int second = 1; second < size(); second++) {
            for (int first = 0; first < second; first++) {
                Two two = new Two(first, second);
                if (test.test(two)) {
                    return Optional.of(two);
                }
            }
        }
        return Optional.empty();
    }

    /** q₁ + q₂m₁ + q₃m₁m₂ + …, for one digit a modulus. */
    BigInteger valueOf(List<BigInteger> digits) {
        BigInteger value = ZERO;
        BigInteger weight = ONE;
        for (int i = 0; i < size(); i++) {
            value = value.add(digits.get(i).multiply(weight));
            weight = weight.multiply(moduli.get(i));
        }
        return value;
    }

    List<Congruences> moves() {
        List<Congruences> moves = new ArrayList<>();
        if (size() > 3) {
            moves.add(without(size() / 2, size()));
            moves.add(without(0, size() / 2));
        }
        for (int i = 0; size() > 1 && i < size(); i++) {
            moves.add(without(i, i + 1));
        }
        int widest = moduli.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        for (int dropped = widest / 2; dropped > 0; dropped /= 2) {
            moves.add(narrowed(dropped));
        }
        for (List<BigInteger> smaller : Shrinking.smallerItems(moduli)) {
            if (!smaller.contains(ZERO)) {
                moves.add(new Congruences(residues, smaller).reduced());
            }
        }
        Shrinking.smallerItems(residues).forEach(smaller -> moves.add(new Congruences(smaller, moduli)));
        return moves;
    }

    private Congruences without(int from, int to) {
        return new Congruences(Lists.without(residues, from, to), Lists.without(moduli, from, to));
    }

    private Congruences narrowed(int droppedBits) {
        return new Congruences(
                        residues.stream().map(r -> r.shiftRight(droppedBits)).toList(),
                        madeCoprime(moduli.stream()
                                .map(m -> m.shiftRight(droppedBits))
                                .toList()))
                .reduced();
    }

    /** Raises each number until it is at least 2 and coprime to those before it. */
    static List<BigInteger> madeCoprime(List<BigInteger> numbers) {
        List<BigInteger> moduli = new ArrayList<>();
        BigInteger product = ONE;
        for (BigInteger n : numbers) {
            BigInteger modulus = Numbers.nextCoprime(n.max(TWO), product);
            moduli.add(modulus);
            product = product.multiply(modulus);
        }
        return moduli;
    }
}
