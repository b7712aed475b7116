from functools import reduce
from itertools import zip_longest

import integers


def trim(f):
    while f and f[-1] == 0:
        f.pop()
    return f


def minus_term(f, c, shift, g):
    return [s - c * t for s, t in zip_longest(f, [0] * shift + g, fillvalue=0)]


def poly_egcd(f, g, p):
    first, second = [f, [1], []], [g, [], [1]]
    while second[0]:
        scale = integers.inverse(second[0][-1], p)
        while len(first[0]) >= len(second[0]):
            c, shift = first[0][-1] * scale, len(first[0]) - len(second[0])
            first = [trim([e % p for e in minus_term(s, c, shift, t)]) for s, t in zip(first, second)]
        first, second = second, first
    return first[1], first[2], first[0]


def primitive(f):
    content = reduce(integers.euclid, f, 0)
    return [c // content for c in f]


def poly_gcd(f, g):
    f, g = primitive(f), primitive(g)
    while g:
        while len(f) >= len(g):
            f = trim(minus_term([c * g[-1] for c in f], f[-1], len(f) - len(g), g))
        f, g = g, primitive(f)
    return f
