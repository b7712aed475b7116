from course_tables import Table


def euclid(a, b):
    return euclid(b, a % b) if b else a


def extended_euclid(a, b):
    table = Table([a, 1, 0], [b, 0, 1])
    while table.last[0]:
        q = table.previous[0] // table.last[0]
        table.append([s - q * t for s, t in zip(table.previous, table.last)])
    return table.previous
