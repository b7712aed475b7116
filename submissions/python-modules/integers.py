def euclid(a, b):
    return euclid(b, a % b) if b else abs(a)


def egcd(a, b):
    if b == 0:
        return a, 1, 0
    d, x, y = egcd(b, a % b)
    return d, y, x - a // b * y


def inverse(a, m):
    d, x, _ = egcd(a % m, m)
    if d != 1:
        raise ValueError("not invertible")
    return x % m
