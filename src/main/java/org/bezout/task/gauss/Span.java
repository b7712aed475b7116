package org.bezout.task.gauss;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bezout.task.common.Numbers;

/**
 * The space that vectors span over GF(p). Unlike the reference, it takes one vector at a time and never divides, so
 * the two cannot share a mistake.
 */
final class Span {
    /** Independent vectors, by the place of their first non-zero entry. */
    private final Map<Integer, List<BigInteger>> byLead = new HashMap<>();

    private Span() {}

    /** The span of vectors of one length. */
    static Span of(List<List<BigInteger>> vectors, BigInteger p) {
        Span span = new Span();
        vectors.forEach(vector -> span.add(Numbers.mod(vector, p), p));
        return span;
    }

    int dimension() {
        return byLead.size();
    }

    /** Whether some vector of the space has its first non-zero entry at this place. */
    boolean leadsAt(int place) {
        return byLead.containsKey(place);
    }

    private void add(List<BigInteger> vector, BigInteger p) {
        for (int lead = 0; lead < vector.size(); lead++) {
            BigInteger entry = vector.get(lead);
            if (entry.signum() != 0) {
                List<BigInteger> known = byLead.putIfAbsent(lead, vector);
                if (known == null) {
                    return;
                }
                for (int i = lead; i < vector.size(); i++) {
                    vector.set(
                            i,
                            vector.get(i)
                                    .multiply(known.get(lead))
                                    .subtract(known.get(i).multiply(entry))
                                    .mod(p));
                }
            }
        }
    }
}
