format: 1
task: poly-divide
cases:
  - name: a monic divisor
    group: examples
    input: {f: [1, 2, 3, 4], g: [1, 1], p: 5}
    expected: {quotient: [1, 1, 2], remainder: [2]}
  - name: a divisor that is not monic
    group: examples
    input: {f: [3, 0, 2, 5], g: [2, 1], p: 7}
    expected: {quotient: [5, 1, 4], remainder: [1]}
  - name: zeros inside the quotient
    group: corner
    input: {f: [1, 0, 0, 0, 4], g: [1, 0, 1], p: 5}
    expected: {quotient: [1, 0, 4], remainder: []}
