def evklid(a, b):
    while b:
        a, b = b, a % b
    return a


def evklid_bin(a, b):
    while a:
        while a % 2 == 0:
            a //= 2
        while b % 2 == 0:
            b //= 2
        a, b = abs(a - b), min(a, b)
    return b
