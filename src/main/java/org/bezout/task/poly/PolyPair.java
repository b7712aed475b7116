package org.bezout.task.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bezout.task.Values;
import org.bezout.task.common.Lists;

/** The polynomials f and g of an input. */
record PolyPair(Poly f, Poly g) {
    static PolyPair of(Values input) {
        return new PolyPair(Poly.of(input, "f"), Poly.of(input, "g"));
    }

    Values values() {
        return Values.EMPTY.with("f", f.items()).with("g", g.items());
    }

    /** The input of a task over GF(p). */
    Values values(BigInteger p) {
        return mod(p).values().with("p", p);
    }

    PolyPair mod(BigInteger p) {
        return new PolyPair(f.mod(p), g.mod(p));
    }

    PolyPair swapped() {
        return new PolyPair(g, f);
    }

    /** The higher degree first. */
    PolyPair ordered() {
        return f.degree() < g.degree() ? swapped() : this;
    }

    PolyPair times(Poly factor) {
        return new PolyPair(f.times(factor), g.times(factor));
    }

    Poly combination(Poly u, Poly v) {
        return u.times(f).plus(v.times(g));
    }

    /** Both shortened at once, and then either one changed. */
    List<PolyPair> moves() {
        List<PolyPair> moves = new ArrayList<>();
        for (int dropped = g.items().size() / 2; dropped > 0 && dropped <= f.degree(); dropped /= 2) {
            moves.add(new PolyPair(
                    new Poly(Lists.without(f.items(), 0, dropped)), new Poly(Lists.without(g.items(), 0, dropped))));
        }
        List<Poly> ofF = f.moves();
        List<Poly> ofG = g.moves();
        for (int i = 0; i < Math.max(ofF.size(), ofG.size()); i++) {
            if (i < ofF.size()) {
                moves.add(new PolyPair(ofF.get(i), g));
            }
            if (i < ofG.size()) {
                moves.add(new PolyPair(f, ofG.get(i)));
            }
        }
        return moves;
    }
}
