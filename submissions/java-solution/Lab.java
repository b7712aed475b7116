import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.*;
import org.bezout.api.*;

public class Lab implements Solution {
    public BigInteger gcdEuclid(BigInteger a, BigInteger b) {
        return b.signum() == 0 ? a.abs() : gcdEuclid(b, a.remainder(b));
    }

    public BigInteger gcdBinary(BigInteger a, BigInteger b) {
        a = a.abs();
        b = b.abs();
        if (a.signum() == 0 || b.signum() == 0) return a.add(b);
        int twos = a.or(b).getLowestSetBit();
        a = a.shiftRight(a.getLowestSetBit());
        while (b.signum() != 0) {
            b = b.shiftRight(b.getLowestSetBit());
            BigInteger smaller = a.min(b);
            b = a.subtract(b).abs();
            a = smaller;
        }
        return a.shiftLeft(twos);
    }

    public Bezout xgcdEuclid(BigInteger a, BigInteger b) {
        if (b.signum() == 0) return new Bezout(a.abs(), BigInteger.valueOf(a.signum()), ZERO);
        BigInteger[] qr = a.divideAndRemainder(b);
        Bezout next = xgcdEuclid(b, qr[1]);
        return new Bezout(next.gcd(), next.y(), next.x().subtract(qr[0].multiply(next.y())));
    }

    public Bezout xgcdBinary(BigInteger a, BigInteger b) {
        BigInteger signA = BigInteger.valueOf(a.signum()), signB = BigInteger.valueOf(b.signum());
        if (a.signum() == 0 || b.signum() == 0) return new Bezout(a.add(b).abs(), signA, signB);
        int twos = a.or(b).getLowestSetBit();
        a = a.abs().shiftRight(twos);
        b = b.abs().shiftRight(twos);
        BigInteger[] u = {a, ONE, ZERO}, v = {b, ZERO, ONE};
        while (u[0].signum() != 0) {
            makeOdd(u, a, b);
            makeOdd(v, a, b);
            BigInteger[] larger = u[0].compareTo(v[0]) >= 0 ? u : v, smaller = larger == u ? v : u;
            for (int i = 0; i < 3; i++) larger[i] = larger[i].subtract(smaller[i]);
        }
        return new Bezout(v[0].shiftLeft(twos), v[1].multiply(signA), v[2].multiply(signB));
    }

    private static void makeOdd(BigInteger[] row, BigInteger a, BigInteger b) {
        while (!row[0].testBit(0)) {
            if (row[1].testBit(0) || row[2].testBit(0)) {
                row[1] = row[1].add(b);
                row[2] = row[2].subtract(a);
            }
            for (int i = 0; i < 3; i++) row[i] = row[i].shiftRight(1);
        }
    }

    public Optional<BigInteger> modInverse(BigInteger a, BigInteger m) {
        Bezout e = xgcdEuclid(a, m);
        return e.gcd().equals(ONE) ? Optional.of(e.x().mod(m)) : Optional.empty();
    }

    public Optional<Congruence> linearCongruence(BigInteger a, BigInteger b, BigInteger m) {
        Bezout e = xgcdEuclid(a, m);
        if (b.mod(e.gcd()).signum() != 0) return Optional.empty();
        BigInteger step = m.divide(e.gcd());
        return Optional.of(new Congruence(e.x().multiply(b.divide(e.gcd())).mod(step), step));
    }

    public BigInteger crt(List<BigInteger> residues, List<BigInteger> moduli) {
        BigInteger product = moduli.stream().reduce(ONE, BigInteger::multiply), sum = ZERO;
        for (int i = 0; i < moduli.size(); i++) {
            BigInteger rest = product.divide(moduli.get(i));
            sum = sum.add(residues.get(i).multiply(rest).multiply(modInverse(rest, moduli.get(i)).orElseThrow(IllegalArgumentException::new)));
        }
        return sum.mod(product);
    }

    public MixedRadix garner(List<BigInteger> residues, List<BigInteger> moduli) {
        List<BigInteger> digits = new ArrayList<>();
        BigInteger x = ZERO, place = ONE;
        for (int i = 0; i < moduli.size(); i++) {
            BigInteger m = moduli.get(i);
            BigInteger digit = residues.get(i).subtract(x).multiply(modInverse(place, m).orElseThrow(IllegalArgumentException::new)).mod(m);
            digits.add(digit);
            x = x.add(digit.multiply(place));
            place = place.multiply(m);
        }
        return new MixedRadix(x, digits);
    }

    public Optional<SolutionSet> gauss(List<List<BigInteger>> a, List<BigInteger> b, BigInteger p) {
        int n = a.size(), m = a.get(0).size();
        for (int i = 0; i < n; i++) {
            a.get(i).add(b.get(i));
            a.get(i).replaceAll(entry -> entry.mod(p));
        }
        List<Integer> pivots = new ArrayList<>();
        for (int column = 0; column <= m; column++) {
            int rank = pivots.size(), found = rank;
            while (found < n && a.get(found).get(column).signum() == 0) found++;
            if (found == n) continue;
            if (column == m) return Optional.empty();
            Collections.swap(a, rank, found);
            BigInteger inverse = modInverse(a.get(rank).get(column), p).get();
            a.get(rank).replaceAll(entry -> entry.multiply(inverse).mod(p));
            for (int i = 0; i < n; i++) {
                BigInteger factor = i == rank ? ZERO : a.get(i).get(column);
                for (int j = 0; j <= m; j++) a.get(i).set(j, a.get(i).get(j).subtract(factor.multiply(a.get(rank).get(j))).mod(p));
            }
            pivots.add(column);
        }
        List<List<BigInteger>> vectors = new ArrayList<>();
        for (int column = 0; column <= m; column++) {
            if (pivots.contains(column)) continue;
            List<BigInteger> vector = new ArrayList<>(Collections.nCopies(m, ZERO));
            if (column < m) vector.set(column, p.subtract(ONE));
            for (int i = 0; i < pivots.size(); i++) vector.set(pivots.get(i), a.get(i).get(column));
            vectors.add(vector);
        }
        return Optional.of(new SolutionSet(vectors.remove(vectors.size() - 1), vectors));
    }

    public Division polyDivide(List<BigInteger> f, List<BigInteger> g, BigInteger p) {
        f = reduce(f, p);
        g = reduce(g, p);
        BigInteger inverse = modInverse(g.get(0), p).get();
        List<BigInteger> quotient = new ArrayList<>();
        while (f.size() >= g.size()) {
            BigInteger c = f.get(0).multiply(inverse).mod(p);
            quotient.add(c);
            for (int i = 0; i < g.size(); i++) f.set(i, f.get(i).subtract(c.multiply(g.get(i))).mod(p));
            f.remove(0);
        }
        return new Division(quotient, reduce(f, p));
    }

    public PolyBezout polyXgcd(List<BigInteger> f, List<BigInteger> g, BigInteger p) {
        if (reduce(g, p).isEmpty()) return new PolyBezout(f, List.of(ONE), List.of());
        Division d = polyDivide(f, g, p);
        PolyBezout next = polyXgcd(g, d.remainder(), p);
        List<BigInteger> q = d.quotient(), v = new ArrayList<>(Collections.nCopies(q.size() + next.v().size(), ZERO));
        v.addAll(next.u());
        for (int i = 0; i < q.size(); i++) {
            for (int j = 0; j < next.v().size(); j++) {
                int at = v.size() - 1 - (q.size() - 1 - i) - (next.v().size() - 1 - j);
                v.set(at, v.get(at).subtract(q.get(i).multiply(next.v().get(j))));
            }
        }
        return new PolyBezout(next.gcd(), next.v(), reduce(v, p));
    }

    public List<BigInteger> polyGcdZ(List<BigInteger> f, List<BigInteger> g) {
        BigInteger content = gcdEuclid(makePrimitive(f), makePrimitive(g));
        while (!g.isEmpty()) {
            while (f.size() >= g.size()) {
                BigInteger lead = f.get(0);
                for (int i = 0; i < f.size(); i++) {
                    f.set(i, f.get(i).multiply(g.get(0)).subtract(i < g.size() ? lead.multiply(g.get(i)) : ZERO));
                }
                f.remove(0);
            }
            makePrimitive(f);
            List<BigInteger> remainder = f;
            f = g;
            g = remainder;
        }
        f.replaceAll(content::multiply);
        return f;
    }

    private BigInteger makePrimitive(List<BigInteger> f) {
        while (!f.isEmpty() && f.get(0).signum() == 0) f.remove(0);
        BigInteger content = f.stream().reduce(ZERO, this::gcdEuclid);
        f.replaceAll(c -> c.divide(content));
        return content;
    }

    private static List<BigInteger> reduce(List<BigInteger> f, BigInteger p) {
        return new ArrayList<>(f.stream().map(c -> c.mod(p)).dropWhile(c -> c.signum() == 0).toList());
    }
}
