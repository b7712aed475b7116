format: 1
task: linear-congruence
cases:
  - name: one solution
    group: examples
    input: {a: 3, b: 4, m: 7}
    expected: {x: 6, modulus: 7}
  - name: a common factor
    group: examples
    input: {a: 96, b: 8, m: 140}
    expected: {x: 3, modulus: 35}
  - name: no solution
    group: examples
    input: {a: 6, b: 5, m: 15}
    expected: {x: null}
  - name: b shares only part of the gcd
    group: corner
    input: {a: 12, b: 6, m: 20}
    expected: {x: null}
