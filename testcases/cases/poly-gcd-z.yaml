format: 1
task: poly-gcd-z
cases:
  - name: a polynomial and its derivative
    group: examples
    input: {f: [1, -1, -2, 2, 1, -1], g: [5, -4, -6, 4, 1]}
    expected: {gcd: [1, -1, -1, 1]}
  - name: Knuth's coprime pair
    group: examples
    input: {f: [1, 0, 1, 0, -3, -3, 8, 2, -5], g: [3, 0, 5, 0, -4, -9, 21]}
    expected: {gcd: [1]}
  - name: a gcd that is no palindrome
    group: examples
    input: {f: [2, 7, 6], g: [2, 1, -3]}
    expected: {gcd: [2, 3]}
  - name: only the content is shared
    group: corner
    input: {f: [2, 2], g: [2]}
    expected: {gcd: [2]}
