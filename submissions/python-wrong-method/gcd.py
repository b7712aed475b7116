def gcd_euclid(a, b):
    while a != b:
        if a > b:
            a -= b
        else:
            b -= a
    return a


def gcd_binary(a, b):
    while b:
        a, b = b, a % b
    return a
