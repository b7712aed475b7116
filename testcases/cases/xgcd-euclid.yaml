format: 1
task: xgcd-euclid
cases:
  - name: two close numbers
    group: examples
    input: {a: 799, b: 425}
    expected: {gcd: 17, x: 8, y: -15}
  - name: one number is twice the other
    group: examples
    input: {a: 12345, b: 24690}
    expected: {gcd: 12345, x: 1, y: 0}
  - name: a small odd gcd
    group: examples
    input: {a: 12345, b: 54321}
    expected: {gcd: 3, x: 3617, y: -822}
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
    expected: {gcd: 34, x: 337, y: -571}
  - name: one division and a remainder of 1
    group: corner
    input: {a: 3, b: 2}
    expected: {gcd: 1, x: 1, y: -1}
