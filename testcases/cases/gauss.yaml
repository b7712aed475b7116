format: 1
task: gauss
cases:
  - name: rank 2 with two free variables
    group: examples
    input: {a: [[1, 0, -2, -4], [2, -2, 0, -3], [0, 2, -4, -5]], b: [2, 1, 3], p: 7}
    expected: {consistent: true, particular: [2, 5, 0, 0], basis: [[2, 2, 1, 0], [4, 6, 0, 1]]}
  - name: one solution
    group: examples
    input: {a: [[2, 1], [1, 4]], b: [4, 4], p: 5}
    expected: {consistent: true, particular: [1, 2], basis: []}
  - name: a zero where the pivot is expected
    group: corner
    input: {a: [[0, 1], [1, 0]], b: [0, 0], p: 2}
    expected: {consistent: true, particular: [0, 0], basis: []}
  - name: zero equals one
    group: corner
    input: {a: [[0]], b: [1], p: 2}
    expected: {consistent: false}
  - name: every x is a solution
    group: corner
    input: {a: [[0]], b: [0], p: 2}
    expected: {consistent: true, particular: [0], basis: [[1]]}
