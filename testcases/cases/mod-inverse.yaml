format: 1
task: mod-inverse
cases:
  - name: a prime modulus
    group: examples
    input: {a: 3, m: 11}
    expected: {inverse: 4}
  - name: a negative coefficient
    group: examples
    input: {a: 7, m: 40}
    expected: {inverse: 23}
  - name: coprime numbers
    group: examples
    input: {a: 12345, m: 12541}
    expected: {inverse: 4159}
  - name: no inverse
    group: examples
    input: {a: 96, m: 140}
    expected: {inverse: null}
  - name: its own inverse
    group: corner
    input: {a: 5, m: 24}
    expected: {inverse: 5}
