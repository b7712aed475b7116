package lab.four;

public class Algorithms {
    long x, y;

    private static int nod(int a, int b) {
        return b == 0 ? a : nod(b, a % b);
    }

    int binNod(int a, int b) {
        if (a == b || b == 0) return a;
        if (a == 0) return b;
        if ((a & 1) == 0) return (b & 1) == 0 ? binNod(a >> 1, b >> 1) << 1 : binNod(a >> 1, b);
        if ((b & 1) == 0) return binNod(a, b >> 1);
        return a > b ? binNod(a - b, b) : binNod(a, b - a);
    }

    static int advancedEuclid(int a, int b, int[] xy) {
        if (b == 0) {
            xy[0] = 1;
            xy[1] = 0;
            return a;
        }
        int d = advancedEuclid(b, a % b, xy);
        int next = xy[0] - a / b * xy[1];
        xy[0] = xy[1];
        xy[1] = next;
        return d;
    }

    long advancedBinary(long a, long b) {
        long g = 1;
        for (; a % 2 == 0 && b % 2 == 0; g *= 2) {
            a /= 2;
            b /= 2;
        }
        long u = a, v = b, p = 1, q = 0;
        x = 0;
        y = 1;
        while (u != 0) {
            for (; u % 2 == 0; u /= 2) {
                boolean even = p % 2 == 0 && q % 2 == 0;
                p = (even ? p : p + b) / 2;
                q = (even ? q : q - a) / 2;
            }
            for (; v % 2 == 0; v /= 2) {
                boolean even = x % 2 == 0 && y % 2 == 0;
                x = (even ? x : x + b) / 2;
                y = (even ? y : y - a) / 2;
            }
            if (u >= v) {
                u -= v;
                p -= x;
                q -= y;
            } else {
                v -= u;
                x -= p;
                y -= q;
            }
        }
        return g * v;
    }

    static int chinaTheorem(int[] m, int[] r, int count) {
        int product = 1, sum = 0;
        for (int i = 0; i < count; i++) product *= m[i];
        for (int i = 0; i < count; i++) {
            int[] xy = new int[2];
            advancedEuclid(product / m[i], m[i], xy);
            sum = Math.floorMod(sum + r[i] * xy[0] % m[i] * (product / m[i]), product);
        }
        return sum;
    }
}
