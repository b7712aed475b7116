package org.bezout.task.gcd;

import java.math.BigInteger;
import org.bezout.api.Bezout;
import org.bezout.reference.BinaryGcd;
import org.bezout.reference.Euclid;
import org.bezout.reference.ExtendedEuclid;
import org.bezout.reference.KnuthBinaryGcd;
import org.bezout.reference.Observer;

/** The reference's ways to a gcd. */
enum GcdAlgorithm {
    EUCLID,
    BINARY,
    KNUTH;

    BigInteger gcd(BigInteger a, BigInteger b) {
        return switch (this) {
            case EUCLID -> Euclid.gcd(a, b, Observer.none());
            case BINARY -> BinaryGcd.gcd(a, b, Observer.none());
            case KNUTH -> KnuthBinaryGcd.gcd(a, b, Observer.none());
        };
    }

    Bezout xgcd(BigInteger a, BigInteger b) {
        return switch (this) {
            case EUCLID -> ExtendedEuclid.xgcd(a, b, Observer.none());
            case BINARY -> BinaryGcd.xgcd(a, b, Observer.none());
            case KNUTH -> KnuthBinaryGcd.xgcd(a, b, Observer.none());
        };
    }
}
