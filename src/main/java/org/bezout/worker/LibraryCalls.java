package org.bezout.worker;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Stands in for the methods of BigInteger that can do a task's work, to note their use and to spoil them. */
public final class LibraryCalls {
    private static final Map<String, Datum> CALLED = new LinkedHashMap<>();
    private static Datum spoiled = Data.seq();

    private LibraryCalls() {}

    public static BigInteger gcd(BigInteger a, BigInteger b, int place) {
        boolean spoil = note("GCD", "BigInteger.gcd", place);
        return result(a.gcd(b), spoil);
    }

    public static BigInteger modInverse(BigInteger a, BigInteger modulus, int place) {
        boolean spoil = note("INVERSE", "BigInteger.modInverse", place);
        return result(a.modInverse(modulus), spoil);
    }

    public static BigInteger modPow(BigInteger base, BigInteger exponent, BigInteger modulus, int place) {
        boolean spoil = exponent.signum() < 0 && note("INVERSE", "BigInteger.modPow", place);
        return result(base.modPow(exponent, modulus), spoil);
    }

    /** The stand-in for a method that was found by reflection, if it has one. */
    static @Nullable Method standIn(Member member) {
        if (member.getDeclaringClass() == BigInteger.class) {
            for (Method method : LibraryCalls.class.getMethods()) {
                if (method.getReturnType() == BigInteger.class
                        && method.getName().equals(member.getName())) {
                    return method;
                }
            }
        }
        return null;
    }

    private static BigInteger result(BigInteger right, boolean spoil) {
        return spoil ? right.add(BigInteger.ONE) : right;
    }

    private static synchronized boolean note(String kind, String name, int place) {
        if (!Meter.observing()) {
            return false;
        }
        if (!CALLED.containsKey(name)) {
            CALLED.put(name, Data.seq(Datum.of(kind), Datum.of(name), Places.datum(place)));
        }
        return Data.holds(spoiled, kind);
    }

    static synchronized void start(Datum spoiledKinds) {
        CALLED.clear();
        spoiled = spoiledKinds;
    }

    static synchronized Datum finish() {
        return new Datum.Seq(new ArrayList<>(CALLED.values()));
    }
}
