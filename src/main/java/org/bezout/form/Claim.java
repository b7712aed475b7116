package org.bezout.form;

/** What a name says about one task, from the least to the most. */
public enum Claim {
    /** It names something else. */
    OTHER,
    /** It says nothing, as {@code f1} or {@code solve}. */
    SILENT,
    /** It names the family, as {@code gcd} for either gcd task. */
    FAMILY,
    EXACT;

    public boolean atLeast(Claim other) {
        return compareTo(other) >= 0;
    }
}
