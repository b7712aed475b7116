format: 1
task: gcd-euclid
cases:
  - name: two close numbers
    group: examples
    input: {a: 799, b: 425}
    expected: {gcd: 17}
  - name: one number is twice the other
    group: examples
    input: {a: 12345, b: 24690}
    expected: {gcd: 12345}
  - name: a small odd gcd
    group: examples
    input: {a: 12345, b: 54321}
    expected: {gcd: 3}
  - name: coprime numbers
    group: examples
    input: {a: 12345, b: 12541}
    expected: {gcd: 1}
  - name: a common power of two
    group: examples
    input: {a: 140, b: 96}
    expected: {gcd: 4}
  - name: Knuth's pair
    group: examples
    input: {a: 40902, b: 24140}
    expected: {gcd: 34}
  - name: more twos in the smaller number
    group: corner
    input: {a: 180, b: 96}
    expected: {gcd: 12}
