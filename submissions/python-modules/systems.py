from math import prod

from integers import inverse


def china_theorem(pairs):
    total = prod(m for _, m in pairs)
    return sum(r * (total // m) * inverse(total // m, m) for r, m in pairs) % total, total


def garner_alg(m, r):
    q = []
    for i in range(len(m)):
        digit = r[i]
        for j in range(i):
            digit = (digit - q[j]) * inverse(m[j], m[i]) % m[i]
        q.append(digit)
    return sum(q[i] * prod(m[:i]) for i in range(len(m))), q


def rref(matrix, p):
    rows = [[entry % p for entry in row] for row in matrix]
    rank = 0
    for column in range(len(rows[0]) - 1):
        found = next((i for i in range(rank, len(rows)) if rows[i][column]), None)
        if found is not None:
            rows[rank], rows[found] = rows[found], rows[rank]
            scale = inverse(rows[rank][column], p)
            pivot = [entry * scale % p for entry in rows[rank]]
            rows = [[(s - row[column] * t) % p for s, t in zip(row, pivot)] for row in rows]
            rows[rank] = pivot
            rank += 1
    return rows
