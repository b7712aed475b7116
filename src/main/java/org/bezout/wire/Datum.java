package org.bezout.wire;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** A value as it crosses the wire, whatever language it came from. */
public sealed interface Datum {
    Datum NULL = new Null();

    /** None, null, an empty Optional, or the result of a void method. */
    record Null() implements Datum {}

    /** True or false. */
    record Bool(boolean value) implements Datum {}

    /** Any exact integer, whatever its type in the student's language. */
    record Int(BigInteger value) implements Datum {}

    /** A floating-point number, or an exact fraction that is not an integer. */
    record Real(double value) implements Datum {}

    /** Text; also what an object with no readable structure prints as. */
    record Str(String value) implements Datum {}

    /** Raw bytes, such as a class file. */
    @SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
    record Bytes(byte[] value) implements Datum {}

    /** A list, tuple, array or set. */
    record Seq(List<Datum> items) implements Datum {}

    /** A dictionary, a named tuple or an object's fields, in their order of declaration. */
    record Struct(Map<String, Datum> fields) implements Datum {
        public Datum get(String name) {
            return fields.getOrDefault(name, NULL);
        }
    }

    static Datum of(long value) {
        return new Int(BigInteger.valueOf(value));
    }

    static Datum of(BigInteger value) {
        return new Int(value);
    }

    static Datum of(String value) {
        return new Str(value);
    }
}
