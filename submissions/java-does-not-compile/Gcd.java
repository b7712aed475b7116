import java.math.BigInteger;

public class Gcd {
    static BigInteger euclid(BigInteger a, BigInteger b) {
        return b.signum() == 0 ? a : euclid(b, a % b);
    }
}
