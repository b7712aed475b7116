package org.bezout.task.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bezout.task.common.Numbers;

/** How large the numbers get in a sequence of pseudo-remainders, which decides whether narrow or slow code can pass. */
final class Growth {
    private Growth() {}

    /**
     * The largest magnitude met on the way; the largest long, if it is beyond that.
     *
     * @param primitive whether each remainder's content is taken out
     */
    static long peak(PolyPair pair, boolean primitive) {
        Poly u = pair.ordered().f();
        Poly v = pair.ordered().g();
        BigInteger peak = u.height().max(v.height());
        while (!v.isZero() && peak.bitLength() < Long.SIZE) {
            int steps = u.degree() - v.degree() + 1;
            List<BigInteger> rest =
                    new ArrayList<>(u.times(v.leading().pow(steps)).items());
            for (int i = 0; i < steps; i++) {
                BigInteger term = rest.get(i).divide(v.leading());
                peak = peak.max(new Poly(rest).height().add(v.height().multiply(term.abs())));
                v.addTo(rest, i, term.negate());
            }
            u = v;
            v = primitive ? new Poly(rest).primitive() : new Poly(rest);
        }
        return Numbers.saturated(peak);
    }
}
