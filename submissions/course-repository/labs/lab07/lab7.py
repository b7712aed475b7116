def ext_euclid(a, b):
    if b == 0:
        return a, 1, 0
    d, x, y = ext_euclid(b, a % b)
    return d, y, x - a // b * y


def decrypt(cipher, e, p, q):
    return pow(cipher, ext_euclid(e, (p - 1) * (q - 1))[1] % ((p - 1) * (q - 1)), p * q)


print(decrypt(2790, 17, 61, 53))
