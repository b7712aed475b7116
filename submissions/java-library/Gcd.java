import java.math.BigInteger;
import java.util.function.BinaryOperator;

public class Gcd {
    public static BigInteger euclid(BigInteger a, BigInteger b) {
        BigInteger u = a, v = b;
        while (v.signum() != 0) {
            BigInteger r = u.remainder(v);
            u = v;
            v = r;
        }
        if (!u.abs().equals(a.gcd(b))) throw new IllegalStateException("self-check failed");
        return u.abs();
    }

    public static BigInteger binaryGcd(BigInteger a, BigInteger b) {
        BinaryOperator<BigInteger> algorithm = BigInteger::gcd;
        return algorithm.apply(a, b);
    }
}
