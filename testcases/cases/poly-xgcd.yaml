format: 1
task: poly-xgcd
cases:
  - name: a linear gcd over GF(11)
    group: examples
    input: {f: [3, 4, 5, 6, 3, 2, 1, 9, 5], g: [3, 4, 5, 4, 3, 2], p: 11}
    expected: {gcd: [1, 6], u: [9, 7, 5, 6], v: [2, 4, 6, 10, 7, 1, 10]}
  - name: coprime polynomials
    group: examples
    input: {f: [1, 0, 1], g: [1, 1], p: 3}
    expected: {gcd: [1], u: [2], v: [1, 2]}
  - name: a square in characteristic 2
    group: corner
    input: {f: [1, 0, 1], g: [1, 1], p: 2}
    expected: {gcd: [1, 1], u: [], v: [1]}
