a, b = map(int, input("Введите a и b: ").split())
x0, x1, y0, y1 = 1, 0, 0, 1
while b:
    q = a // b
    a, b, x0, x1, y0, y1 = b, a % b, x1, x0 - q * x1, y1, y0 - q * y1
print("d =", a, "x =", x0, "y =", y0)
