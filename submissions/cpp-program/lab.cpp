#include <cstdio>
#include <cstring>

long long extended(long long a, long long b, long long &x, long long &y) {
    if (b == 0) {
        x = 1;
        y = 0;
        return a;
    }
    long long d = extended(b, a % b, y, x);
    y -= a / b * x;
    return d;
}

int main() {
    char task[32];
    long long a, b, x, y;
    while (std::scanf("%31s %lld %lld", task, &a, &b) == 3) {
        long long d = extended(a, b, x, y);
        if (std::strcmp(task, "xgcd-euclid") == 0) {
            std::printf("%lld %lld %lld\n", d, x, y);
        } else {
            std::printf("%lld\n", d);
        }
        std::fflush(stdout);
    }
}
