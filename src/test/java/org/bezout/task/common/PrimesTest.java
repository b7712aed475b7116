package org.bezout.task.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrimesTest {
    @Test
    void theKnownPrimesArePrimeAndNoWiderThanAsked() {
        assertThat(Primes.KNOWN).allMatch(p -> p.isProbablePrime(100));
        assertThat(IntStream.range(17, 1100))
                .allMatch(bits -> Primes.widest(bits).bitLength() <= bits);
    }

    @Test
    void trialDivisionAgreesWithTheLibrary() {
        assertThat(IntStream.concat(IntStream.range(-9, 2000), IntStream.range(65_000, 66_100)))
                .allMatch(n -> Primes.isPrime(Numbers.big(n))
                        == (n > 0 && Numbers.big(n).isProbablePrime(100)));
    }
}
