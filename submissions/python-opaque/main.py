def h(a, b):
    return min(a, b), abs(a - b)


def f1(a, b):
    if b == 0:
        return 1, 0, a
    x, y, d = f1(b, a % b)
    return y, x - a // b * y, d


def f2(a, b):
    k = 0
    while not (a | b) & 1:
        a, b, k = a >> 1, b >> 1, k + 1
    while b:
        while not a & 1:
            a >>= 1
        while not b & 1:
            b >>= 1
        a, b = h(a, b)
    return a << k


def f3(a, b):
    while b:
        a, b = b, a % b
    return a
