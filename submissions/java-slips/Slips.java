import java.math.BigInteger;
import java.util.List;
import org.bezout.api.Bezout;
import org.bezout.api.Solution;

public class Slips implements Solution {
    @Override
    public BigInteger gcdEuclid(BigInteger a, BigInteger b) {
        while (b.signum() != 0) {
            BigInteger r = a.mod(b);
            a = b;
            b = r;
        }
        return a;
    }

    @Override
    public BigInteger gcdBinary(BigInteger a, BigInteger b) {
        while (a.signum() != 0) {
            while (!a.testBit(0)) a = a.shiftRight(1);
            while (!b.testBit(0)) b = b.shiftRight(1);
            if (a.compareTo(b) >= 0) a = a.subtract(b);
            else b = b.subtract(a);
        }
        return b;
    }

    @Override
    public Bezout xgcdEuclid(BigInteger a, BigInteger b) {
        Bezout found = rows(b, a);
        return new Bezout(found.gcd(), found.x(), found.y());
    }

    @Override
    public BigInteger crt(List<BigInteger> residues, List<BigInteger> moduli) {
        BigInteger product = BigInteger.ONE;
        for (BigInteger m : moduli) product = product.multiply(m);
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < moduli.size(); i++) {
            BigInteger rest = product.divide(moduli.get(i));
            sum = sum.add(residues.get(i).multiply(rest).multiply(rows(rest, moduli.get(i)).x()));
        }
        return sum.remainder(product);
    }

    private static Bezout rows(BigInteger a, BigInteger b) {
        if (b.signum() == 0) return new Bezout(a, BigInteger.ONE, BigInteger.ZERO);
        Bezout next = rows(b, a.mod(b));
        return new Bezout(next.gcd(), next.y(), next.x().subtract(a.divide(b).multiply(next.y())));
    }
}
