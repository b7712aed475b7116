def run(variant, text):
    a, b = map(int, text.split())
    while b:
        a, b = b, a % b
    return variant, a
