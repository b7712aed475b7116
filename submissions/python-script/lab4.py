def gcd(a, b):
    return a if b == 0 else gcd(b, a % b)


def bin_nod(a, b):
    g = 1
    while a % 2 == 0 and b % 2 == 0:
        a, b, g = a // 2, b // 2, g * 2
    while a != 0:
        while a % 2 == 0:
            a //= 2
        while b % 2 == 0:
            b //= 2
        if a >= b:
            a -= b
        else:
            b -= a
    return g * b


def evklid_ext(a, b):
    if b == 0:
        return a, 1, 0
    d, x, y = evklid_ext(b, a % b)
    return d, y, x - a // b * y


def bin_evklid_ext(a, b):
    def halve(r, x, y):
        while r % 2 == 0:
            if x % 2 or y % 2:
                x, y = x + b, y - a
            r, x, y = r // 2, x // 2, y // 2
        return r, x, y

    g = 1
    while a % 2 == 0 and b % 2 == 0:
        a, b, g = a // 2, b // 2, g * 2
    u, v = (a, 1, 0), (b, 0, 1)
    while u[0] != 0:
        u, v = halve(*u), halve(*v)
        if u[0] >= v[0]:
            u = (u[0] - v[0], u[1] - v[1], u[2] - v[2])
        else:
            v = (v[0] - u[0], v[1] - u[1], v[2] - u[2])
    return g * v[0], v[1], v[2]


gcd = gcd(12345, 54321)
print("НОД:", gcd)
while True:
    a = int(input("a = "))
    b = int(input("b = "))
    print(bin_nod(a, b), evklid_ext(a, b), bin_evklid_ext(a, b))
