package org.bezout.task.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigInteger;
import java.util.List;
import org.bezout.task.Domain;
import org.bezout.task.common.Dice;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Primes;

/** The cases of the congruence. The inverse takes the same ones without b. */
final class ModularCases {
    /** Builds one kind of congruence, with a and b reduced. */
    @FunctionalInterface
    interface Shape {
        Equation draw(Dice dice, int bits);
    }

    static final List<Equation> CORNERS = List.of(
            Equation.of(1, 1, 2),
            Equation.of(1, 5, 97),
            Equation.of(96, 1, 97),
            Equation.of(2, 2, 4),
            Equation.of(2, 1, 4),
            Equation.of(4, 8, 12),
            Equation.of(7, 7, 7),
            Equation.of(14, 3, 7),
            Equation.of(8, 10, 7),
            Equation.of(30, 45, 9),
            Equation.of(3, 1, 1024),
            Equation.of(512, 512, 1024),
            Equation.of(1597, 2, 2584),
            Equation.of(0, 0, 7),
            Equation.of(0, 3, 12),
            Equation.of(4, 0, 6),
            Equation.of(5, 0, 6),
            Equation.of(-1, 1, 7),
            Equation.of(-4, -2, 6),
            Equation.of(-10, -3, 7),
            Equation.of(-7, 7, 7));

    static final List<Equation> BEYOND = List.of(
            Equation.of(1, 1, 1),
            Equation.of(5, 3, 1),
            Equation.of(10, 9, 7),
            Equation.of(7, 7, 7),
            Equation.of(0, 3, 7),
            Equation.of(0, 0, 5),
            Equation.of(-3, 2, 7),
            Equation.of(-4, -2, 6));

    static final List<Equation> LANDMARKS = List.of(
            landmark(powerOfTwo(17, -3), powerOfTwo(17, -1)),
            landmark(TWO, powerOfTwo(31, -1)),
            landmark(powerOfTwo(31, -3), powerOfTwo(31, -1)),
            landmark(TWO, powerOfTwo(31, 1)),
            landmark(powerOfTwo(33, -1), powerOfTwo(33, 1)),
            landmark(TWO, powerOfTwo(54, 3)),
            landmark(big(3), powerOfTwo(55, 3)),
            landmark(TWO, powerOfTwo(54, 3)).times(big(3)),
            landmark(powerOfTwo(63, -3), powerOfTwo(63, -1)),
            landmark(TWO, powerOfTwo(63, 1)));

    static final List<Shape> USUAL = List.of(
            ModularCases::coprime,
            ModularCases::commonFactor,
            ModularCases::primeModulus,
            ModularCases::coprime,
            ModularCases::unsolvable);

    static final List<Shape> SPECIAL = List.of(
            (dice, bits) -> lastResidue(modulus(dice, dice.between(2, bits))),
            (dice, bits) -> coprimeTo(dice, powerOfTwo(dice.between(1, bits - 1), 0)),
            (dice, bits) -> new Equation(ONE, ONE, modulus(dice, bits / 2)).times(dice.upToWidth(bits / 2)),
            (dice, bits) -> coprimeTo(dice, big(dice.pick(List.of(3, 5, 7))).pow(dice.between(2, 4))),
            ModularCases::unsolvable);

    static final List<Shape> WIDE = List.of(
            ModularCases::coprime,
            ModularCases::commonFactor,
            ModularCases::primeModulus,
            ModularCases::lopsided,
            ModularCases::unsolvable);

    private ModularCases() {}

    /** Moves some a and b out of [0, m), where the domain allows it. */
    static Equation arranged(Equation equation, Dice dice, Domain domain) {
        BigInteger a = equation.a();
        BigInteger b = equation.b();
        if (domain != Domain.ORDERED && dice.oneIn(4)) {
            a = a.add(equation.m());
            b = b.add(equation.m());
        }
        return domain == Domain.INTEGERS
                ? new Equation(dice.eitherSign(a), dice.eitherSign(b), equation.m())
                : new Equation(a, b, equation.m());
    }

    private static Equation landmark(BigInteger a, BigInteger m) {
        return new Equation(a, m.subtract(big(4)), m);
    }

    private static Equation lastResidue(BigInteger m) {
        return new Equation(m.subtract(ONE), m.subtract(ONE), m);
    }

    private static Equation coprime(Dice dice, int bits) {
        return coprimeTo(dice, modulus(dice, dice.between(bits - 3, bits)));
    }

    private static Equation primeModulus(Dice dice, int bits) {
        return coprimeTo(dice, Primes.draw(dice, bits));
    }

    private static Equation commonFactor(Dice dice, int bits) {
        int shared = dice.between(2, bits / 2);
        return coprime(dice, bits - shared).times(dice.ofWidth(shared));
    }

    private static Equation unsolvable(Dice dice, int bits) {
        Equation solvable = commonFactor(dice, bits);
        return new Equation(solvable.a(), solvable.b().add(dice.nonZeroBelow(solvable.gcd())), solvable.m());
    }

    /** A quotient too large for repeated subtraction, and for a float. */
    private static Equation lopsided(Dice dice, int bits) {
        BigInteger m = modulus(dice, bits);
        return new Equation(Numbers.nextCoprime(dice.ofWidth(dice.between(2, bits / 8)), m), dice.nonZeroBelow(m), m);
    }

    private static Equation coprimeTo(Dice dice, BigInteger m) {
        return new Equation(Numbers.nextCoprime(dice.nonZeroBelow(m), m), dice.nonZeroBelow(m), m);
    }

    private static BigInteger modulus(Dice dice, int bits) {
        return dice.ofWidth(Math.max(2, bits));
    }
}
