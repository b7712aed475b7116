import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The cases, as lines "task a b gcd", and the floor: a bare JVM that runs compiled code on them. */
public class Cases {
    static List<String> lines() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("cases")));
    }

    static boolean passes(String line) {
        String[] words = line.split(" ");
        BigInteger a = new BigInteger(words[1]), b = new BigInteger(words[2]), gcd = new BigInteger(words[3]);
        return switch (words[0]) {
            case "gcd-euclid" -> Lab.gcdEuclid(a, b).equals(gcd);
            case "gcd-binary" -> Lab.gcdBinary(a, b).equals(gcd);
            case "xgcd-euclid" -> isIdentity(a, b, gcd, Lab.xgcdEuclid(a, b));
            default -> isIdentity(a, b, gcd, Lab.xgcdBinary(a, b));
        };
    }

    private static boolean isIdentity(BigInteger a, BigInteger b, BigInteger gcd, BigInteger[] answer) {
        return answer[0].equals(gcd) && a.multiply(answer[1]).add(b.multiply(answer[2])).equals(gcd);
    }

    public static void main(String[] args) throws IOException {
        for (String line : lines()) {
            if (!passes(line)) {
                throw new AssertionError(line);
            }
        }
    }
}
