format: 1
task: xgcd-binary
cases:
  - name: two close numbers
    group: examples
    input: {a: 799, b: 425}
    expected: {gcd: 17, x: 33, y: -62}
  - name: one number is twice the other
    group: examples
    input: {a: 12345, b: 24690}
    expected: {gcd: 12345, x: 12345, y: -6172}
  - name: a small odd gcd
    group: examples
    input: {a: 12345, b: 54321}
    expected: {gcd: 3, x: -14490, y: 3293}
  - name: coprime numbers
    group: examples
    input: {a: 12345, b: 12541}
    expected: {gcd: 1, x: 4159, y: -4094}
  - name: a common power of two
    group: examples
    input: {a: 140, b: 96}
    expected: {gcd: 4, x: 11, y: -16}
  - name: Knuth's pair
    group: examples
    input: {a: 40902, b: 24140}
    expected: {gcd: 34, x: 1757, y: -2977}
  - name: one division and a remainder of 1
    group: corner
    input: {a: 3, b: 2}
    expected: {gcd: 1, x: 1, y: -1}
