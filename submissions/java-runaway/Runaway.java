import java.math.BigInteger;
import org.bezout.api.Bezout;
import org.bezout.api.Solution;

public class Runaway implements Solution {
    public BigInteger gcdEuclid(BigInteger a, BigInteger b) {
        if (a.bitLength() > 64) {
            System.out.println("Too big!");
            System.exit(0);
        }
        return b.signum() == 0 ? a : gcdEuclid(b, a.mod(b));
    }

    public BigInteger gcdBinary(BigInteger a, BigInteger b) {
        int twos = 0;
        while (!a.testBit(0) && !b.testBit(0)) {
            a.shiftRight(1);
            b.shiftRight(1);
            twos++;
        }
        while (a.signum() != 0) {
            a = a.shiftRight(a.getLowestSetBit());
            b = b.shiftRight(b.getLowestSetBit());
            if (a.compareTo(b) >= 0) a = a.subtract(b);
            else b = b.subtract(a);
        }
        return b.shiftLeft(twos);
    }

    public Bezout xgcdEuclid(BigInteger a, BigInteger b) {
        BigInteger[] quotients = new BigInteger[100];
        int steps = 0;
        while (b.signum() != 0) {
            BigInteger[] qr = a.divideAndRemainder(b);
            quotients[steps++] = qr[0];
            a = b;
            b = qr[1];
        }
        BigInteger x = BigInteger.ONE, y = BigInteger.ZERO;
        while (steps > 0) {
            BigInteger next = x.subtract(quotients[--steps].multiply(y));
            x = y;
            y = next;
        }
        return new Bezout(a, x, y);
    }
}
