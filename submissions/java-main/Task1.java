import java.math.BigInteger;
import java.util.Scanner;

public class Task1 {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        System.out.print("Enter 2 numbers: ");
        BigInteger a = in.nextBigInteger(), b = in.nextBigInteger();
        while (b.signum() != 0) {
            BigInteger r = a.mod(b);
            a = b;
            b = r;
        }
        System.out.println("GCD = " + a);
    }
}
