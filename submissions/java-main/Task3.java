public class Task3 {
    public static void main(String[] args) {
        long a = 54321;
        long b = 12345;
        long r0 = a, r1 = b, x0 = 1, x1 = 0, y0 = 0, y1 = 1;
        while (r1 != 0) {
            long q = r0 / r1, r = r0 - q * r1, x = x0 - q * x1, y = y0 - q * y1;
            r0 = r1; r1 = r;
            x0 = x1; x1 = x;
            y0 = y1; y1 = y;
        }
        System.out.println(a + "*(" + x0 + ") + " + b + "*(" + y0 + ") = " + r0);
    }
}
