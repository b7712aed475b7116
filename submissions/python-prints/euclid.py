def euclid(a, b):
    steps = 0
    while b:
        print(a, "=", a // b, "*", b, "+", a % b)
        a, b, steps = b, a % b, steps + 1
    print("НОД =", a)
    print("Шагов:", steps)


def extended_euclid(a, b):
    r, s, x0, x1, y0, y1 = a, b, 1, 0, 0, 1
    while s:
        q = r // s
        r, s, x0, x1, y0, y1 = s, r - q * s, x1, x0 - q * x1, y1, y0 - q * y1
    print(f"{x0} * {a} {'-' if y0 < 0 else '+'} {abs(y0)} * {b} = {r}")


euclid(799, 425)
extended_euclid(799, 425)
